import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { FunctionHelp } from "../../../shared/engine/help";
import type { Reply, ResultValue, SavedModel, TableRecord } from "../../../shared/engine/reply";
import { replyToRows, withoutGaps } from "../../../shared/engine/sheet";
import { formatWithUnit } from "../../language/format";
import { t } from "../../language/language";
import { type TableColumn, DataTable } from "./data-table";

const MAX_COLUMNS_SHOWN = 50;

interface Props {
  help: FunctionHelp;
  reply: Reply;
  /** The result column whose format a function of plain values takes. */
  like: string;
}

export function ResultTable({ help, reply, like }: Props): JSX.Element {
  const { columns, records } = useMemo(() => tableOf(help, reply, like), [reply]);
  const only = help.result !== "table" && records.length * columns.length === 1 && records[0][0];
  if (only !== false && only !== null) {
    return (
      <output class="one-value" aria-label={t("Result")} title={String(only)}>
        {formatWithUnit(only, like)}
      </output>
    );
  }
  return (
    <>
      <DataTable
        title={t("Result")}
        fileName={help.name.toLowerCase()}
        columns={columns.slice(0, MAX_COLUMNS_SHOWN)}
        records={records}
        exported={() => withoutGaps(replyToRows(help.result, reply))}
      />
      {columns.length > MAX_COLUMNS_SHOWN && (
        <p class="hint">{t("A copy has all {count} columns.", { count: columns.length })}</p>
      )}
    </>
  );
}

/** Of a model, its statistics: the rest is for the functions that read it. */
function tableOf(
  help: FunctionHelp,
  reply: Reply,
  like: string,
): { columns: (string | TableColumn)[]; records: TableRecord[] } {
  if (help.result === "model") {
    const { statistics } = reply.result as SavedModel;
    return { columns: ["name", "value"], records: statistics.map((one) => ({ ...one })) };
  }
  if (help.result === "table") {
    const records = reply.result as TableRecord[];
    return { columns: Object.keys(records[0] ?? {}), records };
  }
  const rows = withoutGaps(replyToRows(help.result, reply)) as ResultValue[][];
  const isOneColumn = rows[0]?.length === 1;
  return {
    columns: (rows[0] ?? []).map((_, place) => ({
      name: String(place),
      like,
      header: isOneColumn ? undefined : String(place + 1),
    })),
    records: rows.map((cells) => Object.fromEntries(cells.entries())),
  };
}
