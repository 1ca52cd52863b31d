import { groupBy } from "../../base/collections";
import { type LeftOutError, leftOutErrors } from "../../models/hazard/left-out-errors";
import type { MarketFit } from "../../models/hazard/market-fit";
import type { Schedule } from "../../pricing/schedule";
import type { MarketBond } from "../bonds/bond-market";

/** From this share of outliers among its other bonds, an issuer has no one curve. */
const MAX_OUTLIER_SHARE = 0.25;

/** What the other bonds of a fit say of each bond. The fit copies quotes, but not their schedules. */
export class Peers {
  private readonly errors: Map<Schedule, LeftOutError>;
  private readonly fitted: Set<Schedule>;
  private readonly outliers: Set<Schedule>;
  private readonly byIssuer: Map<string | undefined, MarketBond[]>;
  private readonly byRating: Map<string | undefined, MarketBond[]>;

  constructor(bonds: readonly MarketBond[], { curveSets, fitted }: MarketFit) {
    const errors = curveSets.flatMap(leftOutErrors);
    this.errors = new Map(errors.map((error) => [error.quote.schedule, error]));
    this.fitted = new Set(fitted.map(({ quote }) => quote.schedule));
    this.outliers = new Set(
      fitted.flatMap(({ quote, isOutlier }) => (isOutlier ? quote.schedule : [])),
    );
    const inFit = bonds.filter(({ schedule }) => this.fitted.has(schedule));
    this.byIssuer = groupBy(inFit, ({ issuer }) => issuer);
    this.byRating = groupBy(inFit, ({ rating }) => rating);
  }

  /** The bond against its issuer's other bonds, if they say enough, and what its row should note. */
  ofIssuer({ issuer, schedule }: MarketBond): { error?: LeftOutError; note?: string } {
    if (!this.fitted.has(schedule)) {
      return { note: "The fit left it out, so it is not compared with its issuer." };
    }
    if (issuer === undefined) return { note: "It has no issuer to be compared with." };
    const own = this.byIssuer.get(issuer) ?? [];
    if (own.length === 1) return { note: "It is its issuer's only bond." };
    const error = this.errors.get(schedule);
    if (error === undefined) {
      return { note: "Its issuer's other bonds say too little about its price." };
    }

    // The fit discounts outliers, and may side with them once a bond that it follows is left out.
    const outliers = own.filter(
      (peer) => peer.schedule !== schedule && this.outliers.has(peer.schedule),
    );
    if (outliers.length < MAX_OUTLIER_SHARE * (own.length - 1)) return { error };
    const note =
      "Its issuer's bonds disagree widely, so the gap to them may be much wider than shown.";
    return { error, note };
  }

  /** Whether the curve of the bond's rating rests on its own issuer alone. */
  isAloneInRating({ issuer, rating }: MarketBond): boolean {
    if (issuer === undefined || rating === undefined) return false;
    return this.byRating.get(rating)?.every((peer) => peer.issuer === issuer) ?? false;
  }
}
