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
import type { Holding, Valued } from "./holding";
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

  return scenarios.flatMap(({ name: scenario }, index) => {
    const changes = scoped[index];
    if (changes instanceof InputError) {
      const note = report.fail(changes);
      return groups.map(({ name }) => ({ scenario, name, ...NO_DETAILS, note }));
    }
    const gains = gainsUnder(changes, holdings, (error, { row, id }) => {
      const place = { argument: given.positions.argument, row: row.number };
      const placed = new InputError(
        `in the scenario ${scenario}, ${error.reason}`,
        place,
        error.code,
      );
      report.warnOf(
        "position",
        "left out of a scenario",
        `${id} ${placed.reason.replace(/\.$/, "")}`,
      );
      report.fail(placed);
      return placed;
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

/** Each position's gain in money. */
function gainsUnder(
  changes: readonly ScopedChange[],
  holdings: readonly Holding[],
  onFailure: (error: InputError, holding: Holding) => InputError,
): (number | InputError)[] {
  const changeAt: (Change | undefined)[] = [];
  for (const change of changes) {
    for (const place of change.places) changeAt[place] = together(changeAt[place], change);
  }
  return holdings.map((holding, place) => {
    const { valued } = holding;
    const change = changeAt[place];
    if (valued instanceof InputError) return valued;
    try {
      return change === undefined ? 0 : gainOf(valued, change);
    } catch (error) {
      return onFailure(asInputError(error), holding);
    }
  });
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

function gainOf({ notional, position, credit }: Valued, change: Change): number {
  checkDeadline();
  const isRerated = change.notches !== 0 && !change.isDefault && !credit.isRiskFree;
  const shock = isRerated ? { ...change, credit: credit.rerated(change.notches) } : change;
  return notional * position.gain(shock);
}
