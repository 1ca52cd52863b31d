import { type Cell, plainText } from "../../base/cells";
import type { Report } from "../../base/report";
import { FREQUENCIES } from "../../market/bond-terms";
import type { DayCount } from "../../market/day-counts";

export const DEFAULT_FREQUENCY = 2;
export const DEFAULT_DAY_COUNT: DayCount = "ACT/ACT";

const FREQUENCY_NAMES: [RegExp, number][] = [
  [/^(a|ann|annual(ly)?|yearly|年1回|jahr|jährlich|annuel|anual|annuale)$/, 1],
  [
    /^(s|sa|semi|semiannual(ly)?|halfyearly|年2回|halbjahr|halbjährlich|semestriel|semestrale?)$/,
    2,
  ],
  [/^(q|quarterly|年4回|quartal|vierteljährlich|trimestriel|trimestrale?)$/, 4],
  [/^(m|monthly|毎月|monatlich|mensuel|mensual)$/, 12],
];

const DAY_COUNT_NAMES: [RegExp, DayCount][] = [
  [/^actact(icma|isma|bond)?$/, "ACT/ACT"],
  [/^(30u?360(us|nasd|sia)?|us30360)$/, "30/360"],
  [/^(30e360|(isma|icma)30360|30360(isma|icma|european)|eurobond(basis)?)$/, "30E/360"],
  [/^act365(f|fixed)?$/, "ACT/365"],
  [/^act360$/, "ACT/360"],
  [/^(nl365|act365(nl|noleap))$/, "NL/365"],
];

function compact(cell: Cell): string {
  return plainText(cell)
    .toLowerCase()
    .replace(/[-/ ()_]/g, "");
}

/** Coupons a year, from a number or a word such as "semi-annual". */
export function frequencyOf(cell: Cell): number | undefined {
  const count = Number(plainText(cell).replace(",", "."));
  if (FREQUENCIES.includes(count)) return count;
  const period = /^(\d{1,2})(?:(y|years?)|m|mos?|months?|monate?|mois|meses|mesi)$/.exec(
    compact(cell),
  );
  if (period) return frequencyOfMonths(Number(period[1]) * (period[2] ? 12 : 1));
  return FREQUENCY_NAMES.find(([pattern]) => pattern.test(compact(cell)))?.[1];
}

/** The same from the length of a coupon period, where a bare number counts months. */
export function frequencyOfPeriod(cell: Cell): number | undefined {
  const months = Number(plainText(cell));
  return Number.isNaN(months) ? frequencyOf(cell) : frequencyOfMonths(months);
}

function frequencyOfMonths(months: number): number | undefined {
  return FREQUENCIES.find((frequency) => frequency * months === 12);
}

/** A row's own value wins over the option of the same name, with a warning if they differ. */
export function ownOrOption<Value>(
  name: string,
  own: Value | undefined,
  option: Value | undefined,
  report: Report,
): Value | undefined {
  if (own !== undefined && option !== undefined && own !== option) {
    report.warn(`The ${name} option only fills blanks: the table's ${name} column wins.`);
  }
  return own ?? option;
}

/** Excel's basis numbers are not taken, since its 0 could be an empty cell. */
export function dayCountOf(cell: Cell): DayCount | undefined {
  const text = compact(cell).replaceAll("actual", "act");
  return DAY_COUNT_NAMES.find(([pattern]) => pattern.test(text))?.[1];
}
