import { groupBy, range } from "../../base/collections";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { Cholesky } from "../../numerics/cholesky";
import { dot, mean } from "../../numerics/statistics";
import type { MarketBond } from "../bonds/bond-market";

/** A ratio needs this share of its variation to be its own. */
const MIN_OWN_SHARE = 1e-8;

/** A variation smaller than this share of a ratio's size is rounding. */
const ROUNDING = 1e-12;

/**
 * Refuses ratios whose effects cannot be told apart. The ridge would share the effect out between
 * them, and each coefficient would look like a finding.
 *
 * @param groupOf Bonds of one group share a curve that absorbs whatever is constant among them.
 */
export function requireDistinctRatios(
  bonds: readonly MarketBond[],
  names: readonly string[],
  groupOf: (bond: MarketBond) => unknown,
): void {
  const rated = bonds.filter(({ rating }) => rating !== undefined);
  if (names.length > 0 && rated.length === 0) {
    throw refusal("ratios need rated bonds, and there are none. Add ratings, or remove ratios.");
  }
  const groups = [...groupBy(rated, groupOf).values()];
  const directions = names.map((name, k) => {
    const values = groups.map((group) => group.map(({ ratios }) => ratios[k]));
    const centred = values.flatMap((own) => {
      const centre = mean(own);
      return own.map((value) => value - centre);
    });
    const length = Math.sqrt(dot(centred, centred));
    if (length > ROUNDING * Math.sqrt(dot(values.flat(), values.flat())) && length < Infinity) {
      return centred.map((value) => value / length);
    }
    const trouble =
      length === Infinity
        ? "is too large to compute with"
        : `is constant${groups.length > 1 ? " within each rating" : ""}, so it explains nothing`;
    throw refusal(`The ratio ${name} ${trouble}. Remove it from ratios.`);
  });

  const correlations = directions.map((a) => directions.map((b) => dot(a, b)));
  for (const k of range(names.length).slice(1)) {
    const earlier = correlations.slice(0, k).map((row) => Float64Array.from(row.slice(0, k)));
    const shares = Cholesky.of(earlier)?.solve(correlations[k]) ?? [];
    if (1 - dot(shares, correlations[k]) > MIN_OWN_SHARE) continue;
    const sources = names.filter((_, other) => Math.abs(shares[other]) > 1e-4);
    throw refusal(
      `The ratio ${names[k]} duplicates ${sources.join(" and ")}, so their effects cannot be told ` +
        "apart. Remove one from ratios.",
    );
  }
}

export function warnOfEmptySectors(
  bonds: readonly MarketBond[],
  sectors: readonly string[] | undefined,
  report: Report,
): void {
  const present = new Set(bonds.map(({ rating }) => rating));
  for (const sector of sectors ?? []) {
    if (!present.has(sector)) report.warnOf("sector", "with no bonds, and so no curve", sector);
  }
}

function refusal(reason: string): InputError {
  return new InputError(reason, { argument: "options" });
}
