import { groupBy } from "../../base/collections";
import type { Report } from "../../base/report";
import { commonest } from "../../numerics/statistics";
import { type Observation, type OutcomeColumns, readObservations } from "./observations";
import type { PanelTable } from "./panel-table";
import { type Period, periodsApart } from "./periods";

export interface Histories {
  /** In the order of the table, each linked to its firm's next. */
  observations: Observation[];
  /** The usual step from one of a firm's rows to the next, by `periodsApart`. */
  periodLength: number | null;
}

type Dated = Observation & { period: Period };

/** Reads who, when and what happened. It leaves out rows with no outcome, and rows after a default. */
export function readHistories(
  panel: PanelTable,
  columns: OutcomeColumns,
  report: Report,
): Histories {
  const observations = readObservations(panel, columns, report);
  const late = new Set<Observation>();
  const steps: number[] = [];
  for (const [firm, history] of groupBy(observations, ({ firm }) => firm)) {
    if (firm !== undefined) linkHistory(firm, history, { late, steps }, report);
  }
  return {
    observations: late.size > 0 ? observations.filter((each) => !late.has(each)) : observations,
    periodLength: steps.length > 0 ? commonest(steps) : null,
  };
}

/**
 * The firm's row that is exactly so much later, by `periodsApart`, whatever gaps lie between. Of two
 * rows for that period, it is the one with a default.
 */
export function laterBy(start: Observation, distance: number): Observation | undefined {
  if (distance === 0) return start;
  for (let later = start.next; start.period && later?.period; later = later.next) {
    const apart = periodsApart(start.period, later.period);
    if (apart > distance) break;
    const isLastWord = later.outcome === 1 || later.next?.period !== later.period;
    if (apart === distance && isLastWord) return later;
  }
  return undefined;
}

function linkHistory(
  firm: string,
  history: readonly Observation[],
  found: { late: Set<Observation>; steps: number[] },
  report: Report,
): void {
  const dated = inOrder(history);
  const failure = dated.find(({ outcome }) => outcome === 1);

  for (let index = 1; index < dated.length; index++) {
    const before = dated[index - 1];
    const observation = dated[index];
    const { row, period } = observation;
    if (failure && period.end > failure.period.end) {
      found.late.add(observation);
      report.leaveOut("row", `row ${row.number}`, {
        reason:
          `it comes after the default of ${firm} in row ${failure.row.number}. ` +
          "Mark only a firm's last row with 1, and give a firm that returns a new name",
      });
      continue;
    }
    before.next = observation;
    if (before.period !== period) found.steps.push(periodsApart(before.period, period));
    else {
      const rows = `rows ${before.row.number} and ${row.number}`;
      report.warnOf("row", "with the firm and period of another, and counted too", rows);
    }
  }

  if (dated.length === 0 && history.slice(0, -1).some(({ outcome }) => outcome === 1)) {
    const trouble = "with rows after a default, which were used since no period puts them in order";
    report.warnOf("firm", trouble, firm);
  }
}

/** The rows that have a period, earliest first. Most tables have them so already. */
function inOrder(history: readonly Observation[]): readonly Dated[] {
  const isDated = (each: Observation): each is Dated => each.period !== undefined;
  const dated = history.every(isDated) ? history : history.filter(isDated);
  const isSorted = dated.every(({ period }, i) => i === 0 || dated[i - 1].period.end <= period.end);
  return isSorted ? dated : [...dated].sort((a, b) => a.period.end - b.period.end);
}
