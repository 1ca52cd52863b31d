import { checkDeadline } from "../../base/deadline";
import { InputError, asInputError, readAt } from "../../base/input-error";
import { LIMITS, requireWithinLimit } from "../../base/limits";
import type { Report } from "../../base/report";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { sum } from "../../numerics/statistics";
import { type Scenario, type ScenarioChange, readScenarios } from "../../tables/books/scenarios";
import type { Grid } from "../../tables/grid";
import { type Grouping, NO_DETAILS, TOTAL, detailsOf, groupsOf, incompleteNote } from "./groups";
import type { Valued } from "./holding";
import { type BookValues, readHoldings } from "./holdings";
import { scopeFinder } from "./scopes";

type Change = Omit<ScenarioChange, "row" | "appliesTo">;

export function bookWhatIf(
  given: BookValues & { scenarios: Grid; options: { by: Grouping } },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const { by } = given.options;
  const { argument } = given.scenarios;
  const scenarios = readScenarios(given.scenarios, given.options, report);
  const holdings = readHoldings(given, given.scenarios.rows.length, report, budget);
  const groups = [...groupsOf(holdings, by), { name: TOTAL, members: [...holdings.keys()] }];
  requireWithinLimit(
    scenarios.length * groups.length,
    LIMITS.scenarioResults,
    "rows in the result",
    argument,
  );

  const scopeOf = scopeFinder(holdings);
  const scoped = scenarios.map(({ changes }) => withScopes(changes, scopeOf, argument));
  if (scoped.every((changes) => changes instanceof InputError)) throw scoped[0];

  // One position at a time, which keeps its terms in the processor's cache.
  const changesAt = scoped.map((changes) =>
    changes instanceof InputError ? [] : changesByPlace(changes),
  );
  const outcomes = holdings.map(({ valued }, place) =>
    changesAt.map((own) => gainOf(valued, own[place])),
  );

  return scenarios.flatMap(({ name: scenario }, index) => {
    const changes = scoped[index];
    if (changes instanceof InputError) {
      const note = report.fail(changes);
      return groups.map(({ name }) => ({ scenario, name, ...NO_DETAILS, note }));
    }
    const gains = holdings.map(({ row, id, valued }, place) => {
      const gain = outcomes[place][index];
      if (typeof gain === "number" || gain === valued) return gain;
      const reason = `in the scenario ${scenario}, ${gain.reason}`;
      const error = new InputError(
        reason,
        { argument: given.positions.argument, row: row.number },
        gain.code,
      );
      report.warnOf("position", "left out of a scenario", `${id} ${reason.replace(/\.$/, "")}`);
      report.fail(error);
      return error;
    });
    return groups.map(({ name, members }, group) => {
      const known = members.map((place) => gains[place]).filter((gain) => typeof gain === "number");
      const missing = members.filter((place) => gains[place] instanceof InputError);
      const pnl = known.length === 0 && missing.length > 0 ? null : sum(known);
      if (by !== "position" || group === groups.length - 1) {
        const note = incompleteNote(missing.map((place) => holdings[place]));
        return { scenario, name, pnl, ...NO_DETAILS, note };
      }
      const gain = gains[group];
      const note = gain instanceof InputError ? gain.message : "";
      return { scenario, name, pnl, ...detailsOf(holdings[group]), note };
    });
  });
}

type ScopedChange = Change & { places: number[] };

function withScopes(
  changes: Scenario["changes"],
  scopeOf: (appliesTo?: string) => number[],
  argument: string,
): ScopedChange[] | InputError {
  if (changes instanceof InputError) return changes;
  try {
    return changes.map(({ row, appliesTo, ...change }) => ({
      ...change,
      places: readAt({ argument, row }, () => scopeOf(appliesTo)),
    }));
  } catch (error) {
    return asInputError(error);
  }
}

/** What a scenario does to each position, by its place in the book. */
function changesByPlace(changes: readonly ScopedChange[]): (Change | undefined)[] {
  const changeAt: (Change | undefined)[] = [];
  for (const change of changes) {
    for (const place of change.places) changeAt[place] = together(changeAt[place], change);
  }
  return changeAt;
}

/** Shifts and notches add, and scales multiply. Of two recoveries, the later row's counts. */
function together(first: Change | undefined, second: Change): Change {
  if (first === undefined) return second;
  return {
    rateShift: first.rateShift + second.rateShift,
    spreadShift: first.spreadShift + second.spreadShift,
    spreadScale: first.spreadScale * second.spreadScale,
    notches: first.notches + second.notches,
    isDefault: first.isDefault || second.isDefault,
    recovery: second.recovery ?? first.recovery,
  };
}

/** In money, or the reason that it is not known. */
function gainOf(valued: Valued | InputError, change: Change | undefined): number | InputError {
  if (valued instanceof InputError) return valued;
  if (change === undefined) return 0;
  checkDeadline();
  const { notional, position, credit } = valued;
  const isRerated = change.notches !== 0 && !change.isDefault && !credit.isRiskFree;
  try {
    const shock = isRerated ? { ...change, credit: credit.rerated(change.notches) } : change;
    return notional * position.gain(shock);
  } catch (error) {
    return asInputError(error);
  }
}
