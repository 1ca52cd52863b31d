import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ReadColumn } from "../../../shared/engine/call";
import type { FunctionHelp } from "../../../shared/engine/help";
import type { Reply, TableRecord } from "../../../shared/engine/reply";
import { RECIPES } from "../../charts/recipes";
import { t } from "../../language/language";
import type { Calculation } from "../calculation";
import { usePane } from "../context";
import type { Draft } from "../inputs";
import { Chart } from "./chart";
import { Remarks } from "./remarks";
import { ResultTable } from "./result-table";

interface Props {
  help: FunctionHelp;
  draft: Draft;
  calculation: Calculation;
  /** Shown with a result: first in Excel, where the formula is the point, and otherwise last. */
  children: ComponentChildren;
}

export function Outcome({ help, draft, calculation, children }: Props): JSX.Element {
  switch (calculation.state) {
    case "incomplete":
      return <p class="placeholder">{t("Fill in the arguments, or load the example.")}</p>;
    case "running":
      return <Running {...calculation} />;
    case "cancelled":
      return (
        <div class="progress">
          <span role="status">{t("Cancelled.")}</span>
          <button type="button" onClick={calculation.retry}>
            {t("Calculate again")}
          </button>
        </div>
      );
    case "done": {
      const { answer, columnsRead } = calculation;
      return (
        <>
          <ColumnsRead columns={columnsRead} />
          {"error" in answer ? (
            <p role="alert" lang="en" class="notice error">
              {answer.error.detail}
            </p>
          ) : (
            <Result help={help} draft={draft} reply={answer}>
              {children}
            </Result>
          )}
        </>
      );
    }
  }
}

function Running({ progress, cancel }: Calculation & { state: "running" }): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <div class="progress">
      <progress
        aria-label={t("Working…")}
        {...(progress && { value: progress.done, max: progress.parts })}
      />
      <span>{seconds > 0 ? t("{seconds} s", { seconds }) : ""}</span>
      <button type="button" onClick={cancel}>
        {t("Cancel")}
      </button>
    </div>
  );
}

function ColumnsRead({ columns }: { columns: readonly ReadColumn[] }): JSX.Element | null {
  const labels = columns.map(({ name, header }) =>
    name === header ? name : `${header} → ${name}`,
  );
  if (labels.length === 0) return null;
  return (
    <div class="columns-read">
      <h3>{t("Columns recognised")}</h3>
      <ul>
        {[...new Set(labels)].map((label) => (
          <li key={label}>{label}</li>
        ))}
      </ul>
    </div>
  );
}

function Result({
  help,
  draft,
  reply,
  children,
}: Omit<Props, "calculation"> & { reply: Reply }): JSX.Element {
  const { isInExcel } = usePane();
  const records = help.result === "table" ? (reply.result as TableRecord[]) : [];
  return (
    <>
      {isInExcel && children}
      <Remarks kind="error" sentences={reply.errors.map(({ detail }) => detail)} />
      <Remarks kind="warning" sentences={reply.warnings} />
      <div class="charts">
        {RECIPES[help.name]?.map((recipe) => (
          <Chart key={recipe.title} recipe={recipe} records={records} />
        ))}
      </div>
      <ResultTable help={help} reply={reply} />
      {help.result === "model" && <ModelReaders fit={{ help, draft }} model={reply.result} />}
      {!isInExcel && children}
    </>
  );
}

const CURVE_READERS = ["HAZARD_CURVE", "RATE_CURVE", "BOND_PRICE"];
const READERS: Record<string, string[]> = {
  HAZARD_FIT: CURVE_READERS,
  DOWNGRADE_FIT: CURVE_READERS,
  PD_FIT: ["PD_PREDICT", "PD_TERM"],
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
