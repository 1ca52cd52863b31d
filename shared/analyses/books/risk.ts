import { checkDeadline } from "../../base/deadline";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { sum } from "../../numerics/statistics";
import { KEY_TENORS, keyWeight } from "../../pricing/key-tenors";
import type { KeyRisks, Shock } from "../../pricing/position";
import { BASIS_POINT } from "../../pricing/valuation";
import { type Grouping, NO_DETAILS, TOTAL, detailsOf, groupsOf, incompleteNote } from "./groups";
import type { Holding, Valued } from "./holding";
import { type BookValues, readHoldings } from "./holdings";

const MEASURES = ["notional", "marketValue", "dv01", "cs01", "jumpToDefault"] as const;

/** In money. */
type Risk = Record<(typeof MEASURES)[number], number>;

/** Repricings for the parallel shifts, and for those at each key tenor. */
const VALUATIONS = { parallel: 2, byTenor: 2 + KEY_TENORS.length };

export function bookRisk(
  given: BookValues & { options: { by: Grouping } },
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const { by } = given.options;
  const valuations = by === "tenor" ? VALUATIONS.byTenor : VALUATIONS.parallel;
  const holdings = readHoldings(given, valuations, report, budget);
  const risks = holdings.map(({ valued }) =>
    valued instanceof InputError ? undefined : riskOf(valued),
  );

  const rowOf = (name: string, members: readonly number[]): RowOf<TableRecord> => {
    const known = members.flatMap((place) => risks[place] ?? []);
    const missing = members.flatMap((place) => (risks[place] ? [] : holdings[place]));
    const isUnknown = known.length === 0 && missing.length > 0;
    return {
      name,
      ...(!isUnknown && totalOf(known)),
      ...NO_DETAILS,
      note: incompleteNote(missing),
    };
  };
  const rows = groupsOf(holdings, by).map(({ name, members }) => {
    const row = rowOf(name, members);
    return by === "position" ? { ...row, ...ownColumns(holdings[members[0]]) } : row;
  });
  if (by === "tenor") {
    const { dv01, cs01 } = bookKeyRisks(holdings, risks);
    rows.forEach((row, key) => Object.assign(row, { dv01: dv01[key], cs01: cs01[key] }));
  }
  return [...rows, rowOf(TOTAL, [...holdings.keys()])];
}

function riskOf({ notional, position }: Valued): Risk {
  checkDeadline();
  // Adding zero turns −0 into 0.
  const lost = (shock: Shock): number => -notional * position.gain(shock) + 0;
  return {
    notional,
    marketValue: notional * position.value,
    dv01: lost({ rateShift: BASIS_POINT }),
    cs01: lost({ spreadShift: BASIS_POINT }),
    jumpToDefault: lost({ isDefault: true }),
  };
}

function totalOf(risks: readonly Risk[]): Risk {
  const totals = MEASURES.map((name) => [name, sum(risks.map((risk) => risk[name]))]);
  return Object.fromEntries(totals) as Risk;
}

function ownColumns(holding: Holding): RowOf<TableRecord> {
  const { valued } = holding;
  const note =
    valued instanceof InputError ? valued.message : valued.notes.filter(Boolean).join(" ");
  return { ...detailsOf(holding), note };
}

/**
 * A position's triangles miss its parallel shift by a little convexity, under 0.1%. That remainder is
 * put at its maturity, so that the buckets sum to the total even in a book that is hedged.
 */
function bookKeyRisks(
  holdings: readonly Holding[],
  risks: readonly (Risk | undefined)[],
): KeyRisks {
  const total: KeyRisks = { dv01: KEY_TENORS.map(() => 0), cs01: KEY_TENORS.map(() => 0) };
  holdings.forEach(({ valued }, place) => {
    const parallel = risks[place];
    if (valued instanceof InputError || parallel === undefined) return;
    checkDeadline();
    const { notional, position } = valued;
    const own = position.keyRisks();
    for (const measure of ["dv01", "cs01"] as const) {
      const remainder = parallel[measure] - notional * sum(own[measure]);
      own[measure].forEach((risk, key) => {
        total[measure][key] += notional * risk + remainder * keyWeight(key, position.years);
      });
    }
  });
  return total;
}
