import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FunctionHelp } from "../../../shared/engine/help";
import { t } from "../../language/language";
import { usePane } from "../context";
import { searchFunctions } from "./function-search";

export function FunctionList(): JSX.Element {
  const { functions } = usePane();
  const [search, setSearch] = useState("");
  const found = searchFunctions(functions, search);
  const sections = [...new Set(functions.map(({ section }) => section))];

  return (
    <>
      <h2 tabIndex={-1}>{t("Functions")}</h2>
      <input
        type="search"
        aria-label={t("Search the functions")}
        placeholder={t("Search, such as VaR, OAS or upfront")}
        value={search}
        onInput={({ currentTarget }) => setSearch(currentTarget.value)}
      />
      <p role="status">{found.length === 0 && t("No function matches.")}</p>
      {search.trim() ? (
        <Cards functions={found} />
      ) : (
        sections.map((section) => (
          <section key={section}>
            <h3>{section}</h3>
            <Cards functions={functions.filter((help) => help.section === section)} />
          </section>
        ))
      )}
    </>
  );
}

function Cards({ functions }: { functions: readonly FunctionHelp[] }): JSX.Element {
  const { prefix } = usePane();
  return (
    <ul class="cards">
      {functions.map(({ name, summary }) => (
        <li key={name}>
          <a href={`#${name}`}>
            <code>{prefix + name}</code>
            <span>{summary}</span>
          </a>
        </li>
      ))}
    </ul>
  );
}
