import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { RECIPES } from "../../../charts/recipes";
import { t } from "../../../language/language";
import { usePane } from "../../context";
import { Chart } from "../../results/chart";
import { DataTable } from "../../results/data-table";
import { Remarks } from "../../results/remarks";
import type { DeskCall } from "../calls";
import { CurveTable } from "../curve-table";
import { Tabs, useFields } from "../fields";
import { TablePicker } from "../pickers";
import { Question } from "../question";

interface Props {
  curves: DeskCall;
  /** Of the market's bonds. */
  fit: DeskCall;
  basis: DeskCall;
}

/** The curves of the CDS quotes, and their basis to the market's bonds. */
export function Quotes(props: Props): JSX.Element {
  const { curves } = props;
  const { bonds } = usePane().desk.tables;
  const [{ tab }, setFields] = useFields("cds", { tab: bonds ? "basis" : "curves" });
  return (
    <Tabs
      label={t("CDS quotes")}
      tabs={{ basis: t("Basis"), curves: t("CDS curves") }}
      value={tab}
      onChange={(own) => setFields({ tab: own })}
    >
      {tab === "basis" && <Basis {...props} />}
      {tab === "curves" && <Question call={curves} />}
      {tab === "curves" && curves.reply && (
        <>
          <Chart recipe={RECIPES.HAZARD_CURVE[0]} records={curves.records} />
          <CurveTable records={curves.records} />
        </>
      )}
    </Tabs>
  );
}

function Basis({ fit, basis }: Props): JSX.Element {
  const { bonds, swapRates } = usePane().desk.tables;
  const records = useMemo(
    () =>
      basis.records
        .filter(({ basisBp }) => typeof basisBp === "number")
        .sort((a, b) => Number(a.basisBp) - Number(b.basisBp)),
    [basis.records],
  );
  if (bonds === undefined) {
    return (
      <div class="question">
        <p>{t("The basis needs the same issuers' bonds.")}</p>
        <TablePicker slot="bonds" />
      </div>
    );
  }
  if (basis.reply === undefined) return <Question call={fit.problem ? fit : basis} />;
  const { warnings, errors } = basis.reply;
  const reasons = errors.map(({ detail }) => detail);
  // Most issuers of a market have no CDS, which is no fault.
  const surprises = reasons.filter((reason) => !reason.includes("no CDS quotes for"));
  const missing = basis.records.length - records.length;
  return (
    <>
      <Remarks warnings={warnings} errors={records.length === 0 ? reasons : surprises} />
      <DataTable
        title={t("CDS-bond basis")}
        fileName="cds-basis"
        records={records}
        columns={["issuer", "maturity", "basisBp", "cdsSpreadBp", "bondSpreadBp", "id", "note"]}
      />
      <p class="hint">
        {t("Negative means that the bond is cheap to the CDS.")}{" "}
        {swapRates
          ? t("It is measured over the swap curve.")
          : t("It is measured over the Market view's risk-free curve.")}{" "}
        {missing > 0 &&
          t("{count} bonds have no basis, such as those with no CDS quote.", { count: missing })}
      </p>
    </>
  );
}
