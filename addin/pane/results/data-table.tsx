import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Cell, TableRecord } from "../../../shared/engine/reply";
import { headerOf, unitOf } from "../../language/columns";
import { formatValue, sizeOf } from "../../language/format";
import { t } from "../../language/language";
import { Export, rowsOfRecords } from "./table-export";
import { type Sorting, filtered, sorted } from "./table-rows";

/** As in the stylesheet, in pixels. */
const ROW_HEIGHT = 26;

/** Only this many rows are in the page at a time, around those in view. */
const ROWS_DRAWN = 60;

/** Browsers cap an element's height, so a longer table scrolls faster than its rows. In pixels. */
const MAX_HEIGHT = 8_000_000;

/** In characters. Text has room to stand clear of a number on its left. */
const PADDING = { number: 2.2, text: 3.2 };

const MIN_ROWS_TO_FILTER = 8;
const ROWS_MEASURED = 200;

export interface TableColumn {
  name: string;
  /** In place of the usual header. */
  header?: string;
  /** The result column whose format it takes, if it has another name. */
  like?: string;
}

interface Props {
  title: string;
  /** Of the download, without its extension. */
  fileName: string;
  records: readonly TableRecord[];
  columns: readonly (string | TableColumn)[];
  firstSorting?: Sorting;
  /** What a copy holds, if not the rows as they are filtered and sorted. */
  exported?: () => Cell[][];
  /** Makes each row a button. */
  onPick?: (record: TableRecord) => void;
  isPicked?: (record: TableRecord) => boolean;
}

/** A table that sorts, filters, and scrolls through any number of rows. */
export function DataTable(props: Props): JSX.Element {
  const { title, fileName, records, onPick, isPicked } = props;
  const [filter, setFilter] = useState("");
  const [sorting, setSorting] = useState(props.firstSorting);
  const [scrolled, setScrolled] = useState(0);
  const viewport = useRef<HTMLDivElement>(null);

  const wanted = JSON.stringify(props.columns);
  const columns = useMemo(() => layOut(props.columns, records), [records, wanted]);
  const names = columns.map(({ name }) => name);
  const rows = useMemo(
    () => sorted(filtered(records, names, filter), sorting),
    [records, filter, sorting],
  );

  const hidden = Math.max(0, rows.length - ROWS_DRAWN);
  const hiddenHeight = Math.min(hidden * ROW_HEIGHT, MAX_HEIGHT);
  const above = Math.max(0, Math.min(scrolled - (ROWS_DRAWN / 3) * ROW_HEIGHT, hiddenHeight));
  const first = hidden && Math.floor((above / hiddenHeight) * hidden + 1e-6);
  const top = hidden && (first / hidden) * hiddenHeight;

  const backToTop = (): void => viewport.current?.scrollTo({ top: 0 });
  const sortBy = ({ name, isNumeric }: LaidOut): void => {
    const isDescending = sorting?.column === name ? !sorting.isDescending : isNumeric;
    setSorting({ column: name, isDescending });
    backToTop();
  };

  return (
    <div class="data-table">
      <div class="table-tools">
        {(records.length >= MIN_ROWS_TO_FILTER || filter) && (
          <input
            type="search"
            aria-label={`${t("Filter")}: ${title}`}
            placeholder={t("Filter {count} rows", { count: records.length })}
            value={filter}
            onInput={({ currentTarget }) => {
              setFilter(currentTarget.value);
              backToTop();
            }}
          />
        )}
        <Export
          title={title}
          fileName={fileName}
          rows={props.exported ?? (() => rowsOfRecords(names, rows))}
        />
      </div>
      <div
        ref={viewport}
        class="table"
        tabIndex={0}
        role="group"
        aria-label={title}
        onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
      >
        <table
          aria-rowcount={rows.length + 1}
          style={{ width: `${columns.reduce((sum, { width }) => sum + width, 0)}ch` }}
        >
          <thead>
            <tr aria-rowindex={1}>
              {columns.map((column) => (
                <th
                  key={column.name}
                  class={column.isNumeric ? "number" : ""}
                  style={{ width: `${column.width}ch` }}
                  aria-sort={sortOf(column, sorting)}
                >
                  <button type="button" title={column.name} onClick={() => sortBy(column)}>
                    {column.header}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <Spacer height={top} />
            {rows.slice(first, first + ROWS_DRAWN).map((record, index) => (
              <tr
                key={first + index}
                aria-rowindex={first + index + 2}
                class={isPicked?.(record) ? "is-picked" : ""}
                onClick={onPick && (() => onPick(record))}
              >
                {columns.map((column, place) => (
                  <TableCell
                    key={column.name}
                    record={record}
                    column={column}
                    isButton={place === 0 && onPick !== undefined}
                  />
                ))}
              </tr>
            ))}
            <Spacer height={hiddenHeight - top} />
          </tbody>
        </table>
      </div>
      <p role="status" class="hint">
        {filter &&
          t("{count} of {total} rows match.", { count: rows.length, total: records.length })}
      </p>
    </div>
  );
}

interface LaidOut extends Required<TableColumn> {
  isNumeric: boolean;
  size: number;
  /** In characters. It is fixed, so that columns stay still as rows scroll by. */
  width: number;
}

/** A note column with no notes is left out. */
function layOut(columns: Props["columns"], records: readonly TableRecord[]): LaidOut[] {
  const step = Math.ceil(records.length / ROWS_MEASURED);
  return columns.flatMap((column) => {
    const {
      name,
      like = name,
      header = headerOf(like),
    }: TableColumn = typeof column === "string" ? { name: column } : column;
    const values = records.map((record) => record[name] ?? "");
    if (name === "note" && !values.some(Boolean)) return [];
    const size = sizeOf(values);
    const isNumeric = unitOf(like) !== "label" && values.some((one) => typeof one === "number");
    const longestText = values.reduce<string>(
      (most, one) => (typeof one === "string" && one.length > most.length ? one : most),
      "",
    );
    const samples = [
      ...values.filter((_, row) => row % step === 0),
      isNumeric ? -size : longestText,
    ];
    const longest = Math.max(0, ...samples.map((one) => widthOf(formatValue(one, like, size))));
    // A header may wrap onto a second line.
    const headerWidth = Math.max(widthOf(header) / 2 + 2, ...header.split(" ").map(widthOf));
    const width =
      name === "note"
        ? 60
        : Math.max(Math.min(longest, 18), headerWidth) + PADDING[isNumeric ? "number" : "text"];
    return { name, like, header, isNumeric, size, width };
  });
}

/** In digits' widths. Capitals are wider, and Japanese characters twice as wide. */
function widthOf(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return (
    text.length + 0.2 * count(/[A-Z%]/g) + count(/[\u3000-\uffff]/g) - 0.2 * count(/[^\dA-Z%]/g)
  );
}

function sortOf({ name }: LaidOut, sorting?: Sorting): "ascending" | "descending" | undefined {
  if (sorting?.column !== name) return undefined;
  return sorting.isDescending ? "descending" : "ascending";
}

function Spacer({ height }: { height: number }): JSX.Element | null {
  return height > 0 ? <tr aria-hidden="true" style={{ height: `${height}px` }} /> : null;
}

interface CellProps {
  record: TableRecord;
  column: LaidOut;
  isButton: boolean;
}

function TableCell({ record, column, isButton }: CellProps): JSX.Element {
  const value = record[column.name] ?? null;
  const text = value === null ? "–" : formatValue(value, column.like, column.size);
  const tone = column.like === "pnl" && Number(value) < 0 ? " loss" : "";
  return (
    <td
      class={(column.isNumeric ? "number" : "") + tone}
      title={String(value ?? record.note ?? "")}
    >
      {isButton ? <button type="button">{text || "–"}</button> : text}
    </td>
  );
}
