import { NoSolutionError } from "../base/no-solution";
import { type Curve, shiftedBy } from "../numerics/curve";
import { impliedHazard } from "./implied-cds-hazard";
import { KEY_TENORS, keyWeight, reaches, shiftedAtKey } from "./key-tenors";
import type { CreditTerms, KeyRisks, Position, Shock } from "./position";
import { StandardCds, parSpreadOf, upfrontOf } from "./standard-cds";
import { BASIS_POINT } from "./valuation";

export interface CdsPositionTerms {
  /** With no hazard curve, so that a shift is a flat hazard. */
  contract: StandardCds;
  coupon: number;
  recovery: number;
  /** What it recovers when senior unsecured debt recovers so much. */
  recoveryAt(senior: number): number;
  /** The flat hazard of its own quote. Without one, it is worth what the credit's curve says. */
  quotedHazard?: number;
  credit: CreditTerms;
}

/**
 * Protection sold, valued from its quoted spread under the ISDA standard model. A change of rates
 * leaves that spread alone, and a change of rating moves it as far as it moves on the model's curves.
 */
export class CdsPosition implements Position {
  readonly years: number;
  readonly value: number;
  readonly recovery: number;
  private readonly spread: number;
  private readonly upfront: number;

  constructor(private readonly terms: CdsPositionTerms) {
    const { contract, coupon, recovery, quotedHazard, credit } = terms;
    this.years = contract.years;
    this.recovery = recovery;
    this.spread =
      quotedHazard === undefined
        ? this.quotedSpreadOn(credit)
        : parSpreadOf(contract.legs(quotedHazard), recovery);
    this.upfront = this.upfrontAt(contract, this.spread, recovery);
    this.value = coupon * contract.accrued - this.upfront;
  }

  gain(shock: Shock): number {
    const { terms } = this;
    const { rateShift = 0, spreadScale = 1, spreadShift = 0, credit } = shock;
    const recovery =
      shock.recovery === undefined ? this.recovery : terms.recoveryAt(shock.recovery);
    if (shock.isDefault) return this.upfront - (1 - recovery);

    const rerated = credit ? this.quotedSpreadOn(credit) - this.quotedSpreadOn(terms.credit) : 0;
    // At a given flat hazard, the spread is in proportion to the loss on default.
    const spread = (this.spread + rerated) * ((1 - recovery) / (1 - this.recovery));
    const contract = this.contractOn(shiftedBy(terms.contract.rates, rateShift));
    const widened = Math.max(0, spread * spreadScale + spreadShift);
    return this.upfront - this.upfrontAt(contract, widened, recovery);
  }

  keyRisks(): KeyRisks {
    const { years, spread, recovery, upfront } = this;
    const cs01 = -this.gain({ spreadShift: BASIS_POINT });
    return {
      dv01: KEY_TENORS.map((_, key) => {
        if (!reaches(key, years)) return 0;
        const rates = shiftedAtKey(this.terms.contract.rates, key, BASIS_POINT);
        return this.upfrontAt(this.contractOn(rates), spread, recovery) - upfront;
      }),
      // Its one quoted spread stands at its maturity.
      cs01: KEY_TENORS.map((_, key) => cs01 * keyWeight(key, years)),
    };
  }

  private contractOn(rates: Curve): StandardCds {
    const { contract } = this.terms;
    return rates === contract.rates ? contract : new StandardCds(contract.dates, rates);
  }

  /** The spread that converts to the upfront which a credit's whole curve gives. */
  private quotedSpreadOn({ hazard }: CreditTerms): number {
    const { contract, coupon, recovery } = this.terms;
    const legs = new StandardCds(contract.dates, contract.rates, hazard).legs();
    const upfront = upfrontOf(legs, coupon, recovery);
    const flat = reached(impliedHazard(contract, { upfront, coupon }, recovery));
    return parSpreadOf(contract.legs(flat), recovery);
  }

  private upfrontAt(contract: StandardCds, spread: number, recovery: number): number {
    const hazard = reached(impliedHazard(contract, { spread }, recovery));
    return upfrontOf(contract.legs(hazard), this.terms.coupon, recovery);
  }
}

function reached(hazard: ReturnType<typeof impliedHazard>): number {
  if (typeof hazard === "number") return hazard;
  throw new NoSolutionError(
    "its spread is too wide for any default probability to explain. Treat it as a default.",
  );
}
