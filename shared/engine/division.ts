import { LIMITS } from "../base/limits";
import type { Report } from "../base/report";
import { maximum, sum } from "../numerics/statistics";
import type { Plan } from "./parts";
import type { Job } from "./work-budget";

/** Ends a call that asked how to divide it, with the plan in place of a result. */
export class WorthDividing extends Error {
  constructor(readonly plan: Plan) {
    super("The work is to be sent again in parts.");
  }
}

/** Independent pieces of one call's work, such as the firms of a history. */
export interface Work<Unit> {
  /** In the order of the result. */
  units: readonly Unit[];
  /** As `WorkBudget` counts them. */
  secondsOf(unit: Unit): number;
  /** Every share reads the whole table, so that units and dates are settled alike in all. */
  tableRows: number;
  /** How to ask for less, as a sentence. */
  advice: string;
}

/** A part is this long, plus a few times what reading the table takes. */
const MIN_PART_SECONDS = 2;
const PART_SECONDS_PER_ROW = 2e-5;

/**
 * The units that this call is to compute: all of them, or those of its part. Their cost is charged
 * to the budget. The caller returns their rows, and after this reports only what concerns them.
 *
 * @throws WorthDividing if the client offered to divide the call, and it is large.
 */
export function shareOfWork<Unit>(
  work: Work<Unit>,
  report: Report,
  { budget, part }: Job,
): readonly Unit[] {
  const costs = work.units.map((unit) => work.secondsOf(unit));
  const total = sum(costs);
  if (part === "auto" && maximum(costs) <= LIMITS.workSeconds) {
    const partSeconds = MIN_PART_SECONDS + PART_SECONDS_PER_ROW * work.tableRows;
    const parts = Math.min(Math.floor(total / partSeconds), costs.length, LIMITS.partsOfCall);
    if (parts > 1) throw new WorthDividing({ parts });
  }

  let share = work.units;
  if (typeof part === "object" && "index" in part) {
    // A unit belongs to the part in which the middle of its cost falls.
    let before = 0;
    share = work.units.filter((_, unit) => {
      const middle = (before + costs[unit] / 2) / total || 0;
      before += costs[unit];
      return Math.min(Math.floor(middle * part.count), part.count - 1) === part.index;
    });
    if (part.index > 0) report.forget();
  }
  budget.spend(sum(share.map((unit) => work.secondsOf(unit))), work.advice);
  return share;
}
