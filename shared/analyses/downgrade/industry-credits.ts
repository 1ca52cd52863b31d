import { nameKey, show } from "../../base/cells";
import { distinct } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import { didYouMean, someOf } from "../../base/wording";
import { GOVERNMENT } from "../../market/ratings";
import { IndustryCredit } from "../../models/downgrade/industry-credit";
import { agencyRating, matchRating } from "../../tables/ratings";
import {
  type ChosenCredit,
  type CreditFinder,
  type CreditReader,
  type CreditTable,
  ISSUER_PREFIX,
} from "../bonds/credit-argument";
import { industryUnder } from "../bonds/industries";
import type { DowngradeParameters, SavedIndustry, SavedRating } from "./saved-downgrade";

/** One of a model's curves. */
export interface IndustryCurve {
  rating: string;
  industry: string;
  lastMaturity: number;
  credit: IndustryCredit;
  /** The issuer by whose name it was asked for. */
  issuer?: string;
}

/** What is said of a bond or a firm. An issuer that the fit saw lends whatever else is blank. */
export interface Description {
  rating?: string;
  industry?: string;
  issuer?: string;
}

type Issuer = DowngradeParameters["issuers"][number];

const MAX_NAMES = 25;
const SEE_WARNINGS = "FIT_STATS lists what the fit left out.";

/** Finds a downgrade model's curves by the names that users give them. */
export class IndustryCredits implements CreditFinder<IndustryCurve> {
  private readonly curves: IndustryCurve[];
  private readonly ratingNames: string[];
  private readonly issuers: Map<string, Issuer>;
  private readonly findRating: (name: string) => string | undefined;

  constructor(readonly model: DowngradeParameters) {
    const curveOf = (rating: SavedRating, industry: SavedIndustry): IndustryCurve => ({
      rating: rating.name,
      industry: industry.name,
      lastMaturity: industry.lastMaturity,
      credit: new IndustryCredit(model.discount, industry, rating.recovery),
    });
    this.curves = model.ratings.flatMap((rating) =>
      rating.industries.map((industry) => curveOf(rating, industry)),
    );
    this.ratingNames = model.ratings.map(({ name }) => name);
    this.issuers = new Map(model.issuers.map((issuer) => [nameKey(issuer.name), issuer]));
    this.findRating = remembered((name) =>
      matchRating(name, this.ratingNames, model.coversNotches),
    );
  }

  everyCredit(): ChosenCredit<IndustryCurve>[] {
    return this.curves.map(chosen);
  }

  knows(name: string): boolean {
    return this.meaningOf(name) !== undefined;
  }

  creditsNamed(name: string): ChosenCredit<IndustryCurve>[] {
    const meaning = this.meaningOf(name);
    if (meaning) return this.matching(meaning).map(chosen);
    if (agencyRating(name) !== undefined) throw this.noRating(name);
    const issuers = this.model.issuers.map((issuer) => issuer.name);
    const known = [...this.ratingNames, ...industriesOf(this.curves), ...issuers];
    const hint = didYouMean(name.trim(), known) || ` It has ${someOf(known, MAX_NAMES)}.`;
    throw new InputError(`the model has no rating, industry or issuer ${show(name)}.${hint}`);
  }

  rowReader(table: CreditTable): CreditReader<IndustryCurve> {
    // HAZARD_CURVE's own result heads the industry "credit", and may be given back.
    const industries = table.column("industry") ?? table.find("credit");
    return (row, rating, issuer) =>
      this.matching({ rating, issuer, industry: industries?.text(row) });
  }

  /** The one curve that prices a bond. */
  curveOfBond(description: Description): IndustryCurve {
    if (description.rating === GOVERNMENT) return this.government();
    const { rating, industry } = this.completed(description);
    if (rating === undefined && this.ratingNames.length > 1) {
      throw new InputError(
        "it has no rating, and its issuer was not in the fit. Give it a rating.",
        {
          column: "rating",
        },
      );
    }
    if (industry === undefined && industriesOf(this.curves).length > 1) {
      throw new InputError(
        "it has no industry, and its issuer was not in the fit. Give it an industry.",
        { column: "industry" },
      );
    }
    return this.matching(description)[0];
  }

  /** @throws InputError if the model has no curve in it. */
  requireRating(name: string): string {
    const rating = this.findRating(name);
    if (rating === undefined) throw this.noRating(name);
    return rating;
  }

  /** A rating, or else an industry, or else an issuer; with "issuer:" in front, only an issuer. */
  private meaningOf(name: string): Description | undefined {
    if (!ISSUER_PREFIX.test(name)) {
      if (this.findRating(name) !== undefined) return { rating: name };
      // A model of one industry takes any name for it in a table, but not as a name on its own.
      const isPooled = this.model.industryScheme === "none";
      const industry = isPooled ? name : industryUnder(this.model.industryScheme, name);
      if (inIndustry(this.curves, industry).length > 0) return { industry };
    }
    const issuer = name.replace(ISSUER_PREFIX, "");
    return this.issuers.has(nameKey(issuer)) ? { issuer } : undefined;
  }

  private completed({ rating, industry, issuer }: Description): Description {
    const known = this.issuers.get(nameKey(issuer ?? ""));
    const own = industry && industryUnder(this.model.industryScheme, industry);
    return { rating: rating ?? known?.rating, industry: own ?? known?.industry, issuer };
  }

  /** Every curve that fits the description: at least one. */
  private matching(description: Description): IndustryCurve[] {
    const { rating: written, industry, issuer } = this.completed(description);
    if (issuer !== undefined && written === undefined) {
      throw new InputError(`the model has no issuer ${show(issuer)}. Give it a rating.`);
    }
    const rating = written === undefined ? undefined : this.requireRating(written);
    const rated = this.curves.filter((curve) => rating === undefined || curve.rating === rating);
    const curves = industry === undefined ? rated : inIndustry(rated, industry);
    if (curves.length > 0) return curves.map((curve) => ({ ...curve, issuer }));
    throw new InputError(
      `the model has no curve for ${show(industry)}${rating ? ` in ${rating}` : ""}, only for ` +
        `${someOf(industriesOf(rated), MAX_NAMES)}. ${SEE_WARNINGS}`,
    );
  }

  private noRating(name: string): InputError {
    return new InputError(
      `the model has no curve for the rating ${show(name)}, only for ` +
        `${someOf(this.ratingNames, MAX_NAMES)}. ${SEE_WARNINGS}`,
    );
  }

  private government(): IndustryCurve {
    const { discount } = this.model;
    const credit = new IndustryCredit(discount, { coefficients: [0], covariance: [[0]] }, 0);
    return { rating: GOVERNMENT, industry: "", lastMaturity: discount.lastMaturity, credit };
  }
}

function chosen(curve: IndustryCurve): ChosenCredit<IndustryCurve> {
  return { name: curve.industry, credit: curve };
}

function inIndustry(curves: readonly IndustryCurve[], name: string): IndustryCurve[] {
  const key = nameKey(name);
  return curves.filter(({ industry }) => nameKey(industry) === key);
}

function industriesOf(curves: readonly IndustryCurve[]): string[] {
  return distinct(curves.map(({ industry }) => industry));
}
