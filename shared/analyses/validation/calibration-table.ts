import { show } from "../../base/cells";
import { groupBy, range } from "../../base/collections";
import { InputError, readAt } from "../../base/input-error";
import { requireWithinLimit } from "../../base/limits";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import type { Job } from "../../engine/work-budget";
import { type Calibration, calibrationOf, equalGroups } from "../../models/validation/calibration";
import type { Block } from "../../tables/block";
import { type PredictedDefaults, readPredictedDefaults } from "../../tables/predicted-defaults";
import { type Quantity, readQuantity } from "../../tables/quantities";

type GroupRow = Calibration & { group: number | string; note?: string };

const DEFAULT_GROUPS = 10;
const MAX_GROUPS = 10_000;
const GROUP_COUNT: Quantity = { atLeast: 1, atMost: MAX_GROUPS, isWhole: true };

const SECONDS_PER_ROW = 2e-6;
const SECONDS_PER_GROUP = 2e-5;

export function calibrationTable(
  given: { pds: Block; outcomes: Block; groups?: Block },
  report: Report,
  { budget }: Job,
): GroupRow[] {
  const size = given.pds.cells.length;
  const groupSeconds = Math.min(size, MAX_GROUPS) * SECONDS_PER_GROUP;
  budget.spend(size * SECONDS_PER_ROW + groupSeconds, "Send fewer rows.");
  const isCount = given.groups?.cells.length === 1 && size > 1;
  const labels = isCount ? undefined : given.groups;
  const count = isCount && given.groups ? readGroupCount(given.groups) : DEFAULT_GROUPS;

  const sample = readPredictedDefaults(given.pds, given.outcomes, labels, report);
  const groups = sample.labels ? byLabel(sample, sample.labels) : byPd(sample, count, report);
  const total = calibrationOf(range(sample.pds.length), sample.pds, sample.outcomes);
  return [...groups, { group: "Total", ...total }].map((row) => ({ ...row, note: verdict(row) }));
}

function readGroupCount({ argument, cells: [cell] }: Block): number {
  if (typeof cell === "string" && /\p{L}/u.test(cell)) {
    throw new InputError(
      `${argument} must be a range with a label beside each PD, or a number of groups; got ${show(cell)}.`,
      { argument },
    );
  }
  return readAt({ argument }, () => readQuantity(cell, "The number of groups", GROUP_COUNT));
}

function byPd({ pds, outcomes }: PredictedDefaults, count: number, report: Report): GroupRow[] {
  const groups = equalGroups(pds, count);
  if (groups.length < count) {
    report.warn(
      `The PDs fill only ${counted(groups.length, "group")} of ${count}, because equal PDs stay together.`,
    );
  }
  return groups.map((rows, index) => ({ group: index + 1, ...calibrationOf(rows, pds, outcomes) }));
}

/** Numbers, such as years, come in their own order. Names, such as ratings, come safest first. */
function byLabel(
  { pds, outcomes }: PredictedDefaults,
  labels: readonly (number | string)[],
): GroupRow[] {
  const members = groupBy(range(pds.length), (row) => labels[row]);
  requireWithinLimit(members.size, MAX_GROUPS, "groups", "groups");
  const groups = [...members].map(([group, rows]) => ({
    group,
    ...calibrationOf(rows, pds, outcomes),
  }));
  const isNumbered = groups.every(({ group }) => Number.isFinite(Number(group)));
  return groups.sort((a, b) =>
    isNumbered ? Number(a.group) - Number(b.group) : a.meanPd - b.meanPd,
  );
}

/** The interval stops short of 0 and 1, but no PD is too low for a record without defaults. */
function verdict({ meanPd, defaultRate, low, high }: Calibration): string {
  if (meanPd < Math.min(low, defaultRate)) return "The PDs are too low for the defaults observed.";
  if (meanPd > Math.max(high, defaultRate)) {
    return "The PDs are too high for the defaults observed.";
  }
  return "";
}
