import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FunctionHelp } from "../../../shared/engine/help";
import { t } from "../../language/language";
import { useAction } from "../action";
import { usePane } from "../context";
import { DropZone, FileButton } from "../file-drop";
import { exampleDraft } from "../function/draft";
import { type DataInput, fileInput, loadTableFiles, selectionInput } from "../inputs";

const FIRST_EXAMPLE = "HAZARD_CURVE";

export function Home(): JSX.Element {
  const { functions, prefix } = usePane();
  const [search, setSearch] = useState("");
  const found = functions.filter((help) => matches(help, search));
  const sections = [...new Set(found.map(({ section }) => section))];

  return (
    <>
      <QuickStart />
      <input
        type="search"
        class="search"
        aria-label={t("Search the functions")}
        placeholder={t("Search the functions")}
        value={search}
        onInput={({ currentTarget }) => setSearch(currentTarget.value)}
      />
      <p role="status">{found.length === 0 && t("No function matches.")}</p>
      {sections.map((section) => (
        <section key={section}>
          <h3>{section}</h3>
          <ul class="cards">
            {found
              .filter((help) => help.section === section)
              .map(({ name, summary }) => (
                <li key={name}>
                  <a href={`#${name}`}>
                    <code>{prefix + name}</code>
                    <span>{summary}</span>
                  </a>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </>
  );
}

function matches(help: FunctionHelp, search: string): boolean {
  const names = [...help.parameters, ...help.options, ...help.columns].map(({ name }) => name);
  const text = [help.name, help.section, help.summary, ...names].join(" ").toLowerCase();
  const words = search.normalize("NFKC").toLowerCase().split(/\s+/);
  return words.every((word) => text.includes(word));
}

/** From a table to a picture, with no function to choose. */
function QuickStart(): JSX.Element {
  const { isInExcel, functions, open } = usePane();
  const { run, outcome } = useAction();
  const helpOf = (name?: string): FunctionHelp | undefined =>
    functions.find((help) => help.name === name);

  const start = (read: () => Promise<DataInput>[]): void =>
    run(async () => {
      const tables = await Promise.all(read());
      const suggestion = (await loadTableFiles()).suggestFunction(tables.map(({ value }) => value));
      const help = helpOf(suggestion?.name);
      const places = suggestion &&
        help && { [help.parameters[0].name]: suggestion.main, ...suggestion.others };
      const unused = tables.find((_, place) => !Object.values(places ?? {}).includes(place));
      if (places === undefined || help === undefined || unused) {
        const table = (unused ?? tables[0]).label;
        throw new Error(
          places
            ? t("{table} does not go with the other files. Drop it on its own.", { table })
            : t(
                "The columns of {table} were not recognised. Choose a function below to see which it needs.",
                { table },
              ),
        );
      }
      const inputs = Object.entries(places).map(([name, place]) => [name, tables[place]] as const);
      open(help.name, { inputs: Object.fromEntries(inputs), options: {} });
    });
  const startFromFiles = (files: File[]): void => start(() => files.map(fileInput));
  const showExample = (): void =>
    run(async () =>
      open(FIRST_EXAMPLE, await exampleDraft(helpOf(FIRST_EXAMPLE) as FunctionHelp, functions)),
    );

  return (
    <DropZone class="quick-start" onFiles={startFromFiles}>
      <h2 tabIndex={-1}>{t("Start from your table")}</h2>
      <p>
        {isInExcel
          ? t(
              "Select a bond list, CDS quotes, a share history or a portfolio, with its header row.",
            )
          : t("Drop a bond list, CDS quotes, a share history or a portfolio here: CSV or xlsx.")}
      </p>
      <div class="buttons">
        {isInExcel && (
          <button type="button" class="primary" onClick={() => start(() => [selectionInput(true)])}>
            {t("Use the selection")}
          </button>
        )}
        <FileButton onFiles={startFromFiles} />
        <button type="button" onClick={showExample}>
          {t("Try made-up bonds")}
        </button>
      </div>
      {outcome}
    </DropZone>
  );
}
