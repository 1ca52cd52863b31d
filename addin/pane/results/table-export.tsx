import type { JSX } from "preact";
import type { TableRecord } from "../../../shared/engine/reply";
import { t } from "../../language/language";
import type { Rows } from "../../sheets/block";
import { useAction } from "../action";
import { copyText } from "../clipboard";
import { usePane } from "../context";
import { loadTableFiles } from "../inputs";

interface Props {
  title: string;
  /** Without its extension. */
  fileName: string;
  rows: () => Rows;
}

/** Copies or saves a result, with the formulas' column names and every digit. */
export function Export({ title, fileName, rows }: Props): JSX.Element {
  const { run, outcome } = useAction();
  const { isInExcel } = usePane();
  // A download from the task pane does nothing in Excel for Mac.
  const canDownload = !isInExcel || Office.context.platform !== Office.PlatformType.Mac;
  const textWith = async (delimiter: string): Promise<string> =>
    (await loadTableFiles()).writeCsv(rows(), delimiter);

  // With tabs, a sheet pastes it into cells.
  const copy = (): void => run(async () => copyText(await textWith("\t")));
  const download = (): void =>
    run(async () => {
      // Without the byte-order mark, Excel opens UTF-8 in the system's code page.
      const file = new Blob(["\ufeff", await textWith(",")], { type: "text/csv" });
      const link = document.createElement("a");
      Object.assign(link, { href: URL.createObjectURL(file), download: `${fileName}.csv` });
      link.click();
      URL.revokeObjectURL(link.href);
    });

  return (
    <div class="export">
      {outcome}
      <button type="button" class="quiet" aria-label={`${t("Copy")}: ${title}`} onClick={copy}>
        {t("Copy")}
      </button>
      {canDownload && (
        <button type="button" class="quiet" onClick={download}>
          {t("Download CSV")}
        </button>
      )}
    </div>
  );
}

export function rowsOfRecords(columns: readonly string[], records: readonly TableRecord[]): Rows {
  return [columns, ...records.map((record) => columns.map((name) => record[name] ?? null))];
}
