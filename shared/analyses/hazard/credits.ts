import { nameKey, show } from "../../base/cells";
import { InputError } from "../../base/input-error";
import { didYouMean, someOf } from "../../base/wording";
import { GOVERNMENT } from "../../market/ratings";
import { Credit } from "../../models/hazard/credit";
import type { CreditCurve, HazardModel, IssuerEffect } from "../../models/hazard/model";
import { Spline } from "../../numerics/spline";
import { RATIO } from "../../tables/quantities";
import { agencyRating, matchRating } from "../../tables/ratings";
import {
  type ChosenCredit,
  type CreditFinder,
  type CreditReader,
  type CreditTable,
  ISSUER_PREFIX,
} from "../bonds/credit-argument";

const EVERY_ISSUER = /^\s*issuer\s*:\s*\*\s*$/i;

/** Finds a model's credits by the names that users give them. */
export class Credits implements CreditFinder<Credit> {
  readonly ratings: CreditCurve[];
  private readonly ratingNames: string[];
  private readonly ownCurves: Map<string, CreditCurve>;
  private readonly issuers: Map<string, IssuerEffect>;
  private readonly knownRatings = new Map<string, CreditCurve | undefined>();

  /** @param failures The issuers that should have had a curve, and why each has none. */
  constructor(
    readonly model: HazardModel,
    readonly failures: ReadonlyMap<string, InputError> = new Map(),
  ) {
    const byName = <Item extends { name: string }>(items: Item[]): Map<string, Item> =>
      new Map(items.map((item) => [nameKey(item.name), item]));
    this.ratings = model.curves.filter(({ kind }) => kind === "rating");
    this.ratingNames = this.ratings.map(({ name }) => name);
    this.ownCurves = byName([
      ...(model.pool ? [model.pool] : []),
      ...model.curves.filter(({ kind }) => kind === "issuer"),
    ]);
    this.issuers = byName(model.issuers);
  }

  /** Every rating, then every unrated issuer. */
  everyCredit(): ChosenCredit<Credit>[] {
    return [
      ...this.model.curves.map((curve) => chosen(new Credit(this.model, curve))),
      ...[...this.failures].map(([name, credit]) => ({ name, credit })),
    ];
  }

  knows(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /**
   * A bond's issuer as this model knows it. An older model holds an issuer column as it was written,
   * and has one curve for all the bonds of a list that had only their names.
   */
  issuerOfBond(issuer: string | undefined, written: string | undefined): string | undefined {
    if (issuer === undefined || this.findIssuer(issuer)) return issuer;
    if (written !== undefined) return this.findIssuer(written) ? written : issuer;
    return this.model.curves.length === 1 && !this.model.pool ? undefined : issuer;
  }

  /** A CDS's reference entity, or else a rating. One that names neither means the only curve. */
  creditOfCds(name: string | undefined): Credit {
    if (name === undefined) {
      if (this.model.curves.length === 1) return new Credit(this.model, this.model.curves[0]);
      throw new InputError("it has no issuer, and the model has several curves. Name its issuer.");
    }
    const credit = this.findIssuer(name) ?? this.find(name);
    if (credit) return credit;
    throw this.noIssuer(name);
  }

  rowReader(table: CreditTable): CreditReader<Credit> {
    const ratioColumns = this.model.ratios.map(({ name }) => table.find(name));
    const hasRatios = ratioColumns.some((column) => column !== undefined);
    return (row, rating, issuer) => {
      const ratios = hasRatios
        ? ratioColumns.map((column) => column?.number(row, RATIO))
        : undefined;
      return [this.described(rating, issuer, ratios)];
    };
  }

  /** A rating, or else an issuer; with "issuer:" in front, only an issuer. */
  private find(name: string): Credit | undefined {
    const curve = ISSUER_PREFIX.test(name) ? undefined : this.findRating(name);
    if (curve) return new Credit(this.model, curve);
    return this.findIssuer(name.replace(ISSUER_PREFIX, ""));
  }

  creditsNamed(name: string): ChosenCredit<Credit>[] {
    if (EVERY_ISSUER.test(name)) {
      const { curves, issuers } = this.model;
      const own = curves.filter(({ kind }) => kind === "issuer");
      return [...issuers, ...own].flatMap(({ name }) => this.findIssuer(name) ?? []).map(chosen);
    }
    const credit = this.find(name);
    if (credit) return [chosen(credit)];
    const isRating = !ISSUER_PREFIX.test(name) && agencyRating(name) !== undefined;
    throw isRating ? this.noRating(name) : this.noIssuer(name.replace(ISSUER_PREFIX, ""));
  }

  /**
   * The credit of a bond or a firm. Its rating picks the curve; an issuer that the fit saw keeps
   * its effect, and lends its rating and ratios where those are not given.
   */
  described(
    rating?: string,
    issuerName?: string,
    ratios?: readonly (number | undefined)[],
  ): Credit {
    if (rating !== undefined && agencyRating(rating) === GOVERNMENT) return this.government();
    const known = issuerName === undefined ? undefined : this.findIssuer(issuerName);
    // An issuer that was fitted without a rating has a curve of its own, and no effect to carry.
    if (known?.curve.kind === "issuer" && !this.findRating(rating ?? "")) return known;
    const curve =
      rating === undefined ? (known?.curve ?? this.onlyCurve(issuerName)) : this.findRating(rating);
    if (curve === undefined) throw this.noRating(rating ?? "");

    const filled = ratios?.map((ratio, k) => {
      const value = ratio ?? known?.issuer?.ratios[k];
      if (value !== undefined) return value;
      const { name } = this.model.ratios[k];
      throw new InputError(`${name} is blank, and the model uses it. Fill it in.`, {
        column: name,
      });
    });
    return new Credit(this.model, curve, known?.issuer, curve.kind === "rating" ? filled : []);
  }

  findRating(name: string): CreditCurve | undefined {
    if (!this.knownRatings.has(name)) {
      const orGrade = this.ratings.some(({ coversNotches }) => coversNotches);
      const match = matchRating(name, this.ratingNames, orGrade);
      this.knownRatings.set(name, this.ratings[this.ratingNames.indexOf(match ?? "")]);
    }
    return this.knownRatings.get(name);
  }

  noRating(name: string): InputError {
    const has =
      this.ratings.length > 0 ? `It has ${someOf(this.ratingNames, 25)}.` : "It has no ratings.";
    return new InputError(`the model has no curve for the rating ${show(name)}. ${has}`);
  }

  private findIssuer(name: string): Credit | undefined {
    const own = this.ownCurves.get(nameKey(name));
    if (own) return new Credit(this.model, own);
    const issuer = this.issuers.get(nameKey(name));
    const curve = issuer && this.findRating(issuer.rating);
    return curve && new Credit(this.model, curve, issuer);
  }

  /** A bond that names no credit at all can only mean the model's one curve. */
  private onlyCurve(issuerName: string | undefined): CreditCurve {
    if (issuerName !== undefined) throw this.noIssuer(issuerName, " Or give it a rating.");
    if (this.model.curves.length === 1) return this.model.curves[0];
    throw new InputError("it has no rating and no issuer. Give it one of them.");
  }

  private noIssuer(name: string, otherwise = ""): InputError {
    for (const [failed, error] of this.failures) {
      if (nameKey(failed) === nameKey(name)) return error;
    }
    const issuers = [...this.ownCurves.values(), ...this.issuers.values()].map((item) => item.name);
    const known = [...this.ratingNames, ...issuers];
    const hint = didYouMean(name.trim(), known) || ` It has ${someOf(known, 12)}.`;
    return new InputError(`the model has no rating or issuer ${show(name)}.${hint}${otherwise}`);
  }

  private government(): Credit {
    return new Credit(this.model, {
      name: GOVERNMENT,
      kind: "rating",
      coversNotches: false,
      count: 0,
      lastMaturity: this.model.rates.lastMaturity ?? Infinity,
      hazard: Spline.flat(0).toData(),
      recovery: 0,
      ratioCentre: [],
      covariance: null,
    });
  }
}

function chosen(credit: Credit): ChosenCredit<Credit> {
  return { name: credit.issuer?.name ?? credit.curve.name, credit };
}
