import { InputError, asInputError } from "../../base/input-error";
import { GOVERNMENT, NOTCHES } from "../../market/ratings";
import type { Credit } from "../../models/hazard/credit";
import { USUAL_RECOVERY } from "../../models/hazard/market-fit";
import { blended } from "../../numerics/curve";
import { Spline } from "../../numerics/spline";
import { mean } from "../../numerics/statistics";
import type { CreditTerms } from "../../pricing/position";
import { notchesNamed } from "../../tables/ratings";
import { extrapolationNote } from "../bonds/tenors";
import type { Credits } from "../hazard/credits";

export interface Borrower {
  rating?: string;
  /** As the model knows it. */
  issuer?: string;
  ratios?: readonly (number | undefined)[];
}

/** A position's borrower, on the model's curves. */
export interface BookCredit {
  terms: CreditTerms;
  /** That of the curve which it is valued on, if the curve has one. */
  rating?: string;
  isRiskFree: boolean;
  note: string;
  /** @throws InputError if the model has no curve so many notches down. */
  rerated(notches: number): CreditTerms;
}

const NO_HAZARD = Spline.flat(0);

export class BookCredits {
  /** Where each rating's curve stands on the agency scale, or else in the model's own list. */
  private readonly places: number[];

  constructor(readonly named: Credits) {
    const covered = named.ratings.map(({ name }) => notchesNamed(name));
    const isOnScale = covered.every((notches) => notches.length > 0);
    this.places = covered.map((notches, index) =>
      isOnScale ? mean(notches.map((notch) => NOTCHES.indexOf(notch))) : index,
    );
  }

  /** @param isQuoted Whether the position has a price or a spread, and so can do without a curve. */
  find(borrower: Borrower, years: number, isQuoted: boolean): BookCredit {
    let credit: Credit;
    try {
      credit = this.named.described(borrower.rating, borrower.issuer, borrower.ratios);
    } catch (caught) {
      const error = asInputError(caught);
      if (isQuoted) return this.withoutCurve(error);
      throw new InputError(
        `${error.reason} You can also give it a price or a spread.`,
        error.place,
      );
    }
    const { name, kind, lastMaturity } = credit.curve;
    return {
      terms: { hazard: credit.hazard, recovery: credit.recovery(years) },
      rating: kind === "rating" ? name : undefined,
      isRiskFree: name === GOVERNMENT,
      note: isQuoted ? "" : extrapolationNote(years, lastMaturity),
      rerated: (notches) => this.rerated(borrower, credit, years, notches),
    };
  }

  private withoutCurve({ reason }: InputError): BookCredit {
    const recovery = this.named.model.curves.at(0)?.recovery ?? USUAL_RECOVERY;
    return {
      terms: { hazard: NO_HAZARD, recovery },
      isRiskFree: false,
      note: "The model has no curve for it, so it was valued on its own price or spread alone.",
      rerated: () => {
        throw new InputError(`its rating cannot be moved: ${reason}`);
      },
    };
  }

  /** A notch that has no curve of its own takes its share of the curves on either side. */
  private rerated(borrower: Borrower, own: Credit, years: number, notches: number): CreditTerms {
    const { named, places } = this;
    const from = named.ratings.indexOf(own.curve);
    if (from < 0) {
      throw new InputError("it has no rating in the model, so it cannot be moved by notches.");
    }
    const place = places[from] + notches;
    const [above, below] = [
      places.findLastIndex((other) => other <= place),
      places.findIndex((other) => other >= place),
    ];
    if (above < 0 || below < 0) {
      const [side, end] = notches > 0 ? ["below", above] : ["above", below];
      throw new InputError(
        `notches=${notches} takes ${own.curve.name} ${side} ` +
          `${named.ratings[end].name}, where the model's ratings end. Fit it to more ratings, ` +
          "or give this position a spreadShift.",
      );
    }
    const [better, worse] = [above, below].map((index) =>
      named.described(named.ratings[index].name, borrower.issuer, borrower.ratios),
    );
    const share = above === below ? 0 : (place - places[above]) / (places[below] - places[above]);
    return {
      hazard: share === 0 ? better.hazard : blended(better.hazard, worse.hazard, share),
      recovery: (1 - share) * better.recovery(years) + share * worse.recovery(years),
    };
  }
}
