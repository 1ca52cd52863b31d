import type { JSX } from "preact";
import { type Example, EXAMPLES } from "../../examples/list";
import { t } from "../../language/language";
import { useAction } from "../action";
import { usePane } from "../context";
import { insertPlanned } from "../function/new-sheet";

export function Examples(): JSX.Element {
  return (
    <>
      <h2 tabIndex={-1}>{t("Examples")}</h2>
      <p>
        {t(
          "Each adds a new sheet with made-up data, live formulas and charts. Nothing is overwritten.",
        )}
      </p>
      <ul class="cards">
        {EXAMPLES.map((example) => (
          <ExampleCard key={example.sheet} {...example} />
        ))}
      </ul>
    </>
  );
}

function ExampleCard({ sheet, title, description, load }: Example): JSX.Element {
  const pane = usePane();
  const { run, outcome } = useAction();
  const insert = (): void =>
    run(async () => {
      const introduction = [
        t(description),
        t("The firms, bonds and prices are made up."),
        t("Paste your own rows over a table, and delete any example rows that are left."),
      ].join(" ");
      const heading = { name: t(sheet), title: t(title), introduction };
      return insertPlanned(pane, heading, (await load()).fill);
    });
  return (
    <li>
      <div>
        <h3>{t(title)}</h3>
        <span>{t(description)}</span>
        <button type="button" aria-label={`${t("Insert example")}: ${t(title)}`} onClick={insert}>
          {t("Insert example")}
        </button>
        {outcome}
      </div>
    </li>
  );
}
