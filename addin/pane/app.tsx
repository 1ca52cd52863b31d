import { type FunctionComponent, type JSX, render } from "preact";
import { useEffect, useReducer, useRef, useState } from "preact/hooks";
import type { FunctionHelp } from "../../shared/engine/help";
import { t } from "../language/language";
import { fetchJson, useLanguage, useTheme } from "./appearance";
import { type Host, type Pane, PaneContext } from "./context";
import { EMPTY_DESK } from "./desk-state";
import type { Draft } from "./inputs";
import { useLoaded } from "./loading";
import { Start } from "./start/start";
import { Status } from "./views/status";

/** The pages, other than the opening one, load together when the first of them is wanted. */
const loadPages = (): Promise<typeof import("./pages")> => import("./pages");

export function showPane(host: Host): void {
  render(<App host={host} />, document.getElementById("pane") as HTMLElement);
}

function App({ host }: { host: Host }): JSX.Element | null {
  const { status, isInExcel } = host;
  const [settings, setSettings] = useState(host.firstSettings);
  const language = useLanguage(settings.language, isInExcel);
  const isDark = useTheme(settings.theme, isInExcel);
  const route = useRoute();
  // What was filled in stays while the user looks at another view.
  const [desk, setDesk] = useState(EMPTY_DESK);
  const [drafts, setDrafts] = useState<Record<string, Draft>>({});
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  status.onChange = redraw;

  const isOpening = route === "market" && desk.tables.bonds === undefined;
  const isEverLeft = useRef(false);
  isEverLeft.current ||= !isOpening;
  const loading = useLoaded(isEverLeft.current ? language : undefined, () =>
    Promise.all([loadPages(), fetchJson<FunctionHelp[]>(`help.${language}.json`)]),
  );
  // While another language loads, the page stays as it is.
  const loaded = useRef(loading.value);
  loaded.current = loading.value ?? loaded.current;
  const [pages, functions = []] = loaded.current ?? [];

  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    main.current?.querySelector<HTMLElement>("h2")?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [route, pages, isOpening]);
  if (language === undefined) return null;

  const setDraft = (name: string, draft: Draft): void =>
    setDrafts((all) => ({ ...all, [name]: draft }));
  const pane: Pane = {
    ...host,
    settings,
    isDark,
    functions,
    desk,
    setDesk,
    saveSettings(changed) {
      setSettings(changed);
      return host.saveSettings(changed);
    },
    open(name, draft) {
      setDraft(name, draft);
      location.hash = name;
    },
  };

  const page = (): JSX.Element | null => {
    if (isOpening) return <Start view="market" />;
    if (pages === undefined) return loading.placeholder;
    const help = functions.find(({ name }) => name === route);
    if (help === undefined) {
      const Page: FunctionComponent = pages.PAGES.get(route) ?? pages.FunctionList;
      return <Page />;
    }
    const onChange = (draft: Draft): void => setDraft(route, draft);
    return <pages.FunctionView key={route} help={help} draft={drafts[route]} onChange={onChange} />;
  };

  return (
    <PaneContext.Provider value={pane}>
      <Header route={route} isInExcel={isInExcel} warningCount={status.warnings.size} />
      <main ref={main}>{page()}</main>
      <Status />
    </PaneContext.Provider>
  );
}

interface HeaderProps {
  route: string;
  isInExcel: boolean;
  warningCount: number;
}

function Header({ route, isInExcel, warningCount }: HeaderProps): JSX.Element {
  const current = /^[A-Z]/.test(route) ? "functions" : route;
  const link = (to: string, label: string): JSX.Element => (
    <a href={`#${to}`} aria-current={to === current && "page"}>
      {label}
    </a>
  );
  return (
    <header>
      <h1 class={isInExcel ? "unseen" : ""}>CreditCells</h1>
      <nav class="tasks" aria-label={t("Views")}>
        {link("market", t("Market"))}
        {link("book", t("Book"))}
        {link("cds", "CDS")}
        {link("firm", t("Firm"))}
        {link("functions", t("Functions"))}
      </nav>
      <nav class="tools" aria-label={t("Tools")}>
        {isInExcel && link("examples", t("Examples"))}
        {isInExcel && link("warnings", t("Warnings") + (warningCount ? ` (${warningCount})` : ""))}
        {link("settings", t("Settings"))}
      </nav>
    </header>
  );
}

/** The address after #. Office.js takes history.pushState away, and leaves this. */
function useRoute(): string {
  const [route, setRoute] = useState(location.hash.slice(1));
  useEffect(() => addEventListener("hashchange", () => setRoute(location.hash.slice(1))), []);
  return route || "market";
}
