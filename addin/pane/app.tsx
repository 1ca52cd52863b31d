import { type JSX, render } from "preact";
import { useEffect, useReducer, useRef, useState } from "preact/hooks";
import { t } from "../language/language";
import { useLanguage, useTheme } from "./appearance";
import { type Host, type Pane, PaneContext } from "./context";
import type { Draft } from "./function/draft";
import { FunctionView } from "./function/function-view";
import { Examples } from "./views/examples";
import { Home } from "./views/home";
import { SettingsView } from "./views/settings";
import { Status } from "./views/status";
import { Warnings } from "./views/warnings";

export function showPane(host: Host): void {
  render(<App host={host} />, document.getElementById("pane") as HTMLElement);
}

function App({ host }: { host: Host }): JSX.Element | null {
  const { status, isInExcel } = host;
  const [settings, setSettings] = useState(host.firstSettings);
  const functions = useLanguage(settings.language, isInExcel);
  const isDark = useTheme(settings.theme, isInExcel);
  const route = useRoute();
  // What was filled in stays while the user looks at another view.
  const [drafts, setDrafts] = useState<Record<string, Draft>>({});
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  status.onChange = redraw;

  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    main.current?.querySelector<HTMLElement>("h2")?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [route]);
  if (functions.length === 0) return null;

  const setDraft = (name: string, draft: Draft): void =>
    setDrafts((all) => ({ ...all, [name]: draft }));
  const pane: Pane = {
    ...host,
    settings,
    isDark,
    functions,
    saveSettings(changed) {
      setSettings(changed);
      return host.saveSettings(changed);
    },
    open(name, draft) {
      setDraft(name, draft);
      location.hash = name;
    },
  };

  const count = status.warnings.size;
  const tabs = [
    { route: "", label: t("Functions"), View: Home },
    ...(isInExcel
      ? [
          { route: "examples", label: t("Examples"), View: Examples },
          {
            route: "warnings",
            label: t("Warnings") + (count ? ` (${count})` : ""),
            View: Warnings,
          },
        ]
      : []),
    { route: "settings", label: t("Settings"), View: SettingsView },
  ];
  const current = tabs.find((tab) => tab.route === route) ?? tabs[0];
  const help = functions.find(({ name }) => name === route);

  return (
    <PaneContext.Provider value={pane}>
      <header>
        <h1 class={isInExcel ? "unseen" : ""}>CreditCells</h1>
        <nav>
          {tabs.map((tab) => (
            <a key={tab.route} href={`#${tab.route}`} aria-current={tab === current && "page"}>
              {tab.label}
            </a>
          ))}
        </nav>
        <Status />
      </header>
      <main ref={main}>
        {help ? (
          <FunctionView
            key={help.name}
            help={help}
            draft={drafts[help.name]}
            onChange={(draft) => setDraft(help.name, draft)}
          />
        ) : (
          <current.View />
        )}
      </main>
    </PaneContext.Provider>
  );
}

/** The address after #. Office.js takes history.pushState away, and leaves this. */
function useRoute(): string {
  const [route, setRoute] = useState(location.hash.slice(1));
  useEffect(() => addEventListener("hashchange", () => setRoute(location.hash.slice(1))), []);
  return route;
}
