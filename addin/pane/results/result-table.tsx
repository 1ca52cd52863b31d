import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { FunctionHelp } from "../../../shared/engine/help";
import { type Reply, type SavedModel, shorten } from "../../../shared/engine/reply";
import { type SheetCell, Gap, replyToRows, withoutGaps } from "../../../shared/engine/sheet";
import { formatValue } from "../../language/format";
import { t } from "../../language/language";
import { useAction } from "../action";
import { copyText } from "../clipboard";
import { usePane } from "../context";
import { loadTableFiles } from "../inputs";

const MAX_ROWS_SHOWN = 200;
const MAX_COLUMNS_SHOWN = 50;
const LONGEST_TEXT_SHOWN = 120;

export function ResultTable({ help, reply }: { help: FunctionHelp; reply: Reply }): JSX.Element {
  const { run, outcome } = useAction();
  const { header, body } = useMemo(() => shownRows(help, reply), [reply]);
  const columnOf = (index: number): string => header?.[index] ?? help.name;
  const isOneValue = !header && body.length === 1 && body[0].length === 1;

  const { isInExcel } = usePane();
  // A download from the task pane does nothing in Excel for Mac.
  const canDownload = !isInExcel || Office.context.platform !== Office.PlatformType.Mac;
  const textWith = async (delimiter: string): Promise<string> =>
    (await loadTableFiles()).writeCsv(withoutGaps(replyToRows(help.result, reply)), delimiter);

  // With tabs, a sheet pastes it into cells.
  const copy = (): void => run(async () => copyText(await textWith("\t")));
  const download = (): void =>
    run(async () => {
      const csv = await textWith(",");
      // Without the byte-order mark, Excel opens UTF-8 in the system's code page.
      const file = new Blob(["\ufeff", csv], { type: "text/csv" });
      const link = document.createElement("a");
      Object.assign(link, {
        href: URL.createObjectURL(file),
        download: `${help.name.toLowerCase()}.csv`,
      });
      link.click();
      URL.revokeObjectURL(link.href);
    });

  return (
    <>
      <div class="field-head">
        <h3>{t("Result")}</h3>
        <button type="button" aria-label={`${t("Copy")}: ${t("Result")}`} onClick={copy}>
          {t("Copy")}
        </button>
        {canDownload && (
          <button type="button" onClick={download}>
            {t("Download CSV")}
          </button>
        )}
      </div>
      {outcome}
      <div
        class={isOneValue ? "table one-value" : "table"}
        tabIndex={0}
        role="group"
        aria-label={t("Result")}
      >
        <table>
          {header && (
            <thead>
              <tr>
                {header.map((name, i) => (
                  <th
                    key={name}
                    class={body.some((cells) => typeof cells[i] === "number") ? "number" : ""}
                  >
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {body.slice(0, MAX_ROWS_SHOWN).map((cells, row) => (
              <tr key={row}>
                {cells.slice(0, MAX_COLUMNS_SHOWN).map((cell, i) => (
                  <ResultCell key={i} cell={cell} column={columnOf(i)} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(body.length > MAX_ROWS_SHOWN || body[0]?.length > MAX_COLUMNS_SHOWN) && (
        <p class="hint">
          {t("Only the start is shown. A copy has all {count} rows.", { count: body.length })}
        </p>
      )}
    </>
  );
}

function ResultCell({ cell, column }: { cell: SheetCell; column: string }): JSX.Element {
  if (cell instanceof Gap) {
    return (
      <td class="number" title={cell.reason}>
        –
      </td>
    );
  }
  return (
    <td class={typeof cell === "number" ? "number" : ""} title={String(cell)}>
      {shorten(formatValue(cell, column), LONGEST_TEXT_SHOWN)}
    </td>
  );
}

/** Of a model, its statistics: the rest is for the functions that read it. */
function shownRows(help: FunctionHelp, reply: Reply): { header?: string[]; body: SheetCell[][] } {
  if (help.result === "model") {
    const { statistics } = reply.result as SavedModel;
    return { header: ["name", "value"], body: statistics.map(({ name, value }) => [name, value]) };
  }
  const rows = replyToRows(help.result, { ...reply, header: undefined });
  return help.result === "table"
    ? { header: rows[0] as string[], body: rows.slice(1) }
    : { body: rows };
}
