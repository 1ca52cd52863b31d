import { groupBy } from "../../base/collections";
import { InputError, readAt } from "../../base/input-error";
import { requireWithinLimit } from "../../base/limits";
import type { Report } from "../../base/report";
import { mean } from "../../numerics/statistics";
import type { RatedFirm } from "../../tables/equity/rated-firms";
import { ANY_NUMBER, readQuantity } from "../../tables/quantities";

const MAX_BREAKS = 1000;

/**
 * Rows by their firm's mean equity, smallest first. A row with no label is a firm of its own.
 *
 * @param writtenBreaks The option's items.
 */
export function groupBySize(
  rows: readonly RatedFirm[],
  writtenBreaks: readonly string[],
  report: Report,
): Map<string, RatedFirm[]> {
  const breaks = readAt({ argument: "options" }, () => readBreaks(writtenBreaks));
  const bands = [...breaks, Infinity].map((below, index) => ({
    name: bandName(breaks[index - 1], breaks[index]),
    below,
    members: [] as RatedFirm[],
  }));
  for (const days of groupBy(rows, ({ label, row }) => label ?? row).values()) {
    const size = mean(days.map(({ equity }) => equity));
    const { members } = bands.find(({ below }) => size < below) ?? bands[breaks.length];
    for (const day of days) members.push(day);
  }

  const groups = new Map<string, RatedFirm[]>();
  for (const { name, members } of bands) {
    if (members.length > 0) groups.set(name, members);
    else {
      report.warnOf(
        "size group",
        "with no firms (breaks are in the same currency and unit as equity)",
        name,
      );
    }
  }
  return groups;
}

function readBreaks(written: readonly string[]): number[] {
  requireWithinLimit(written.length, MAX_BREAKS, "breaks");
  const breaks = written.map((text) => readQuantity(text, "each of breaks", ANY_NUMBER));
  if (breaks.every((amount, index) => amount > (breaks[index - 1] ?? 0))) return breaks;
  throw new InputError(
    `breaks must be above zero and rising; got ${breaks.join(", ")}. ` +
      "List them from small to large, with no thousands separators.",
  );
}

function bandName(from: number | undefined, below: number | undefined): string {
  if (from === undefined) return `below ${below}`;
  return below === undefined ? `${from} and above` : `${from} to ${below}`;
}
