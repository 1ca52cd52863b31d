import { isInBasisPoints, unitOf } from "./columns";

/** Amounts of this size or more are shown without decimals. */
const LARGE_AMOUNT = 1000;

const FORMATS = [0, 1, 2, 3, 4].map(
  (count) =>
    new Intl.NumberFormat("en-US", { minimumFractionDigits: count, maximumFractionDigits: count }),
);

/** A number that rounds to zero has no sign. */
function fixed(value: number, decimals: number): string {
  return FORMATS[decimals].format(value).replace(/^-(?=[0.]+$)/, "");
}

/** The largest size among a column's numbers, which decides the decimals of them all. */
export function sizeOf(values: readonly unknown[]): number {
  return values.reduce<number>(
    (largest, value) => (typeof value === "number" ? Math.max(largest, Math.abs(value)) : largest),
    0,
  );
}

/** What a column's values are multiplied by to be shown. */
export function scaleOf(column: string): number {
  const unit = unitOf(column);
  return unit === "percent" ? 100 : unit === "spread" ? 10_000 : 1;
}

/**
 * For reading. Downloads and formulas keep every digit.
 *
 * @param columnSize See `sizeOf`.
 */
export function formatValue(
  value: number | string | boolean,
  column: string,
  columnSize = Math.abs(Number(value)),
): string {
  const unit = unitOf(column);
  if (typeof value !== "number" || unit === "label") return String(value);
  const shown = value * scaleOf(column);
  const size = Math.abs(shown);
  const sign = unit === "percent" ? "%" : "";
  if (size >= 1e15) return shown.toExponential(1) + sign;
  if (unit === "changeBp") return signed(fixed(shown, 1));
  if (isInBasisPoints(column)) return fixed(shown, 1);
  if (unit === "money" && columnSize >= LARGE_AMOUNT) return fixed(shown, 0);
  // Three decimals on an amount would look like a thousands separator.
  if (unit === "money" && columnSize >= 10) return fixed(shown, 2);
  if (size > 0 && size < 1e-3) return shown.toExponential(1) + sign;
  const isWhole =
    Number.isInteger(shown) && !["price", "coupon", "score"].includes(column) && !sign;
  if (size === 0 || isWhole || size >= 1e5) return fixed(shown, 0) + sign;
  return fixed(shown, sign || columnSize >= 1 ? 3 : 4) + sign;
}

/** For a value that stands alone, with no header to give its unit. */
export function formatWithUnit(value: number | string, column: string): string {
  const isBp = typeof value === "number" && isInBasisPoints(column);
  return formatValue(value, column) + (isBp ? " bp" : "");
}

/** Puts + before a formatted number that is above zero. */
export function signed(text: string): string {
  return /^[\d,.]*[1-9]/.test(text) ? `+${text}` : text;
}

/** Excel's number format for a column. A format cannot rescale a fraction to basis points. */
export function excelFormat(column: string, values: readonly unknown[]): string {
  switch (unitOf(column)) {
    case "percent":
    case "spread":
      return "0.000%";
    case "bp":
      return "#,##0.0";
    case "changeBp":
      return "+#,##0.0;-#,##0.0;0.0";
    case "money":
      return sizeOf(values) >= LARGE_AMOUNT ? "#,##0" : "#,##0.0000";
    case "label":
      return "General";
    case "number": {
      const isFractional = (value: unknown): value is number =>
        typeof value === "number" && !Number.isInteger(value);
      const fractional = values.filter(isFractional);
      const isTiny = fractional.some((value) => Math.abs(value) < 1e-4);
      return fractional.length === 0 || isTiny ? "General" : "0.000";
    }
  }
}
