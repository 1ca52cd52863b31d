import type { ComponentChildren, JSX } from "preact";
import type { ReadColumn } from "../../../shared/engine/call";
import type { FunctionHelp } from "../../../shared/engine/help";
import type { Reply, TableRecord } from "../../../shared/engine/reply";
import { RECIPES } from "../../charts/recipes";
import { valueColumn } from "../../language/columns";
import { t } from "../../language/language";
import type { Calculation } from "../calculation";
import { usePane } from "../context";
import type { Draft } from "../inputs";
import { Chart } from "./chart";
import { Cancelled, Running } from "./progress";
import { Remarks } from "./remarks";
import { ResultTable } from "./result-table";

interface Props {
  help: FunctionHelp;
  draft: Draft;
  calculation: Calculation;
  /** Shown below a result. */
  children: ComponentChildren;
}

export function Outcome({ help, draft, calculation, children }: Props): JSX.Element {
  switch (calculation.state) {
    case "incomplete":
      return <p class="placeholder">{t("Fill in the arguments, or load the example.")}</p>;
    case "running":
      return <Running {...calculation} />;
    case "cancelled":
      return <Cancelled retry={calculation.retry} />;
    case "done": {
      const { answer, columnsRead } = calculation;
      return (
        <>
          {"error" in answer ? (
            <p role="alert" lang="en" class="notice error">
              {answer.error.detail}
            </p>
          ) : (
            <Result help={help} draft={draft} reply={answer}>
              {children}
            </Result>
          )}
          <ColumnsRead columns={columnsRead} />
        </>
      );
    }
  }
}

function ColumnsRead({ columns }: { columns: readonly ReadColumn[] }): JSX.Element | null {
  const labels = columns.map(({ name, header }) =>
    name === header ? name : `${header} → ${name}`,
  );
  if (labels.length === 0) return null;
  return (
    <details class="columns-read">
      <summary>{t("Columns recognised")}</summary>
      <ul>
        {[...new Set(labels)].map((label) => (
          <li key={label}>{label}</li>
        ))}
      </ul>
    </details>
  );
}

function Result({
  help,
  draft,
  reply,
  children,
}: Omit<Props, "calculation"> & { reply: Reply }): JSX.Element {
  const records = help.result === "table" ? (reply.result as TableRecord[]) : [];
  return (
    <>
      <Remarks warnings={reply.warnings} errors={reply.errors.map(({ detail }) => detail)} />
      <div class="charts">
        {RECIPES[help.name]?.map((recipe) => (
          <Chart key={recipe.title} recipe={recipe} records={records} />
        ))}
      </div>
      <ResultTable help={help} reply={reply} like={valueColumn(help.name, draft.options.output)} />
      {help.result === "model" && <ModelReaders fit={{ help, draft }} model={reply.result} />}
      {children}
    </>
  );
}

const CURVE_READERS = ["HAZARD_CURVE", "RATE_CURVE", "BOND_PRICE"];
const READERS: Record<string, string[]> = {
  HAZARD_FIT: [...CURVE_READERS, "BOOK_RISK", "BOOK_WHAT_IF"],
  DOWNGRADE_FIT: CURVE_READERS,
  PD_FIT: ["PD_PREDICT", "PD_CURVE", "PD_TERM"],
};

function ModelReaders({
  fit,
  model,
}: {
  fit: Pick<Props, "help" | "draft">;
  model: unknown;
}): JSX.Element {
  const { name } = fit.help;
  const { functions, open } = usePane();
  const names = [...(READERS[name] ?? []), "COEFFICIENTS", "FIT_STATS"];
  const input = { label: t("The model from {name}", { name }), value: model, fit };
  return (
    <>
      <h3>{t("Read this model with")}</h3>
      <div class="buttons">
        {functions
          .filter((help) => names.includes(help.name))
          .map(({ name: reader, parameters }) => (
            <button
              key={reader}
              type="button"
              onClick={() => open(reader, { inputs: { [parameters[0].name]: input }, options: {} })}
            >
              {reader}
            </button>
          ))}
      </div>
    </>
  );
}
