import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { TableRecord } from "../../../shared/engine/reply";
import { t } from "../../language/language";
import { type TableColumn, DataTable } from "../results/data-table";

const SPREAD_TENORS = [1, 3, 5, 7, 10];
const DEFAULT_TENORS = [1, 5, 10];

/** Whether a row of HAZARD_CURVE lies before the credit's first quote or after its last. */
export function isExtrapolated(point: TableRecord | undefined): boolean {
  return /\bExtrapolated\b/.test(String(point?.note));
}

/** HAZARD_CURVE's rows, turned into a row for each credit. */
export function CurveTable({ records }: { records: readonly TableRecord[] }): JSX.Element {
  const rows = useMemo(() => {
    const byCredit = new Map<unknown, TableRecord>();
    const beyond = new Map<unknown, string[]>();
    for (const record of records) {
      const { credit, tenor, cdsSpread, defaultProbability, note } = record;
      if (!SPREAD_TENORS.includes(Number(tenor))) continue;
      const row = byCredit.get(credit) ?? { credit, note: "" };
      row[`cdsSpread${tenor}`] = cdsSpread;
      row[`defaultProbability${tenor}`] = defaultProbability;
      if (isExtrapolated(record)) {
        const tenors = [...(beyond.get(credit) ?? []), `${tenor}Y`];
        beyond.set(credit, tenors);
        row.note = t("Extrapolated at {tenors}.", { tenors: tenors.join(", ") });
      } else row.note ||= note;
      byCredit.set(credit, row);
    }
    return [...byCredit.values()];
  }, [records]);
  const columnsOf = (
    like: string,
    tenors: number[],
    header: (years: number) => string,
  ): TableColumn[] => tenors.map((years) => ({ name: like + years, like, header: header(years) }));
  return (
    <DataTable
      title={t("Curves")}
      fileName="curves"
      records={rows}
      columns={[
        "credit",
        ...columnsOf(
          "cdsSpread",
          SPREAD_TENORS,
          (years) => `${t("{years}Y spread", { years })} (bp)`,
        ),
        ...columnsOf("defaultProbability", DEFAULT_TENORS, (years) =>
          t("Default in {years}Y", { years }),
        ),
        "note",
      ]}
    />
  );
}
