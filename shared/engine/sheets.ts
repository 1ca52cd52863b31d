import { isRecord, nameKey, show } from "../base/cells";
import { InputError } from "../base/input-error";
import { didYouMean, someOf } from "../base/wording";
import type { Sheet, Workbook } from "../files/workbook/workbook";
import { toGrid } from "../tables/grid";
import type { ReadingOptions } from "../tables/table";
import { type TableKind, kindOfTable } from "./table-kinds";

export function isWorkbook(value: unknown): value is Workbook {
  const isSheet = (sheet: unknown): boolean =>
    isRecord(sheet) && typeof sheet.name === "string" && Array.isArray(sheet.rows);
  return (
    isRecord(value) &&
    Array.isArray(value.sheets) &&
    value.sheets.length > 0 &&
    value.sheets.every(isSheet)
  );
}

export interface SheetRequest {
  argument: string;
  /** The kinds of table that the argument takes. Those of the first list are preferred. */
  kinds: readonly (readonly TableKind[])[];
  /** Undefined for a function that has no `sheet` option. */
  options?: ReadingOptions;
  /** Whether the `sheet` option must name a sheet of this workbook, and not of another argument's. */
  isMain: boolean;
}

/** The sheet that the option names; or the only visible one; or the only one with usable rows. */
export function chooseSheet(
  { sheets }: Workbook,
  { argument, kinds, options, isMain }: SheetRequest,
): Sheet {
  const wanted = options?.sheet;
  if (wanted !== undefined) {
    const named = [wanted, ...wanted.split(",")]
      .map((name) => sheets.find((sheet) => nameKey(sheet.name) === nameKey(name)))
      .find(Boolean);
    if (named) return named;
    if (isMain) {
      const hint = didYouMean(
        wanted,
        sheets.map(({ name }) => name),
      );
      throw new InputError(
        `${argument} has no sheet ${show(wanted)}.${hint} Its sheets are ${listed(sheets)}.`,
        { argument },
      );
    }
  }
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (visible.length === 1) return visible[0];

  const found = sheets.map(({ rows }) => kindOfTable(toGrid(rows, argument), options));
  const usable = kinds
    .map((own) => sheets.filter((_, index) => own.some((kind) => kind === found[index])))
    .find((own) => own.length > 0);
  if (usable?.length === 1 && !usable[0].isHidden) return usable[0];

  const [first] = usable ?? sheets;
  const fix = options
    ? `Choose one with the option, such as "sheet=${first.name}".`
    : "Hide all but the one to read, or save that one as a file of its own.";
  const what = usable ? "with usable rows" : "with data";
  throw new InputError(
    `${argument} is a workbook, and its sheets ${what} are ${listed(usable ?? sheets)}. ${fix}`,
    { argument },
    "ambiguous",
  );
}

function listed(sheets: readonly Sheet[]): string {
  return someOf(
    sheets.map(({ name, isHidden }) => `${show(name)}${isHidden ? " (hidden)" : ""}`),
    12,
  );
}
