import { once } from "../base/once";
import { FACE } from "../market/bond-terms";
import { recoveryBySeniority } from "../market/seniority";
import { type Curve, shiftedBy } from "../numerics/curve";
import { findFallingRootBySecant } from "../numerics/roots";
import { type Assumptions, hullWhiteOf } from "./assumptions";
import { type Discounting, expectedFlows } from "./expected-flows";
import type { HullWhite } from "./hull-white";
import { KEY_TENORS, reaches, shiftedAtKey } from "./key-tenors";
import type { CreditTerms, KeyRisks, Position, Shock } from "./position";
import { promisedValue, riskyValue } from "./price-equation";
import type { Schedule } from "./schedule";
import { type OptionAdjusted, optionAdjustedSpread, valueAtSpread } from "./spreads";
import { BASIS_POINT } from "./valuation";

/** In years. It only sizes the first step of a search. */
const TYPICAL_DURATION = 7;

export interface BondPositionTerms {
  schedule: Schedule;
  /** Per 100 of face. Without it, the bond is worth what the curves say. */
  dirtyPrice?: number;
  /** Its own, in place of what its issuer and seniority give. */
  recovery?: number;
  rates: Curve;
  credit: CreditTerms;
  assumptions: Assumptions;
  /** A government bond answers to rates alone. */
  isRiskFree: boolean;
}

/**
 * A bond on its issuer's curves, discounted at whatever further constant spread gives its price.
 * Rates, rating and recovery move those curves. The option-adjusted spread that results is then moved.
 */
export class BondPosition implements Position {
  readonly years: number;
  readonly value: number;
  readonly recovery: number;
  private readonly hullWhite: HullWhite;
  private readonly residualSpread: number = 0;
  /** Per 100. It differs from the price only by the solver's rounding. */
  private readonly baseValue: number;
  private readonly baseSpread: OptionAdjusted;
  /** A callable's spread is solved only so closely, which a move of one basis point would show. */
  private readonly valueAtBaseSpread = once(() => {
    const { schedule, rates } = this.terms;
    return valueAtSpread(schedule, rates, this.baseSpread.spread, this.hullWhite);
  });

  constructor(private readonly terms: BondPositionTerms) {
    const { schedule, dirtyPrice, rates, credit, assumptions } = terms;
    this.years = schedule.years;
    this.recovery = terms.recovery ?? this.recoveryAt(credit.recovery);
    this.hullWhite = hullWhiteOf(assumptions);
    if (dirtyPrice !== undefined) {
      this.residualSpread = findFallingRootBySecant(
        (spread) => Math.log(this.valueOn(rates, { spread }) / dirtyPrice),
        0,
        -Math.min(this.years, TYPICAL_DURATION),
      );
    }
    this.baseValue = this.valueOn(rates);
    this.value = (dirtyPrice ?? this.baseValue) / FACE;
    this.baseSpread = optionAdjustedSpread(schedule, rates, this.baseValue, this.hullWhite);
  }

  gain(shock: Shock): number {
    const { terms, baseValue, baseSpread, hullWhite } = this;
    const { schedule, isRiskFree } = terms;
    const { rateShift = 0, spreadScale = 1, spreadShift = 0 } = shock;
    const rates = shiftedBy(terms.rates, rateShift);
    if (isRiskFree) return (this.valueOn(rates) - baseValue) / FACE;

    const { hazard, recovery: fitted } = shock.credit ?? terms.credit;
    const recovery =
      shock.recovery === undefined
        ? (terms.recovery ?? this.recoveryAt(fitted))
        : this.recoveryAt(shock.recovery);
    if (shock.isDefault) return recovery - this.value;

    const isUnmoved =
      rateShift === 0 && hazard === terms.credit.hazard && recovery === this.recovery;
    const value = isUnmoved ? baseValue : this.valueOn(rates, { hazard, recovery });
    if (spreadScale === 1 && spreadShift === 0) return (value - baseValue) / FACE;

    const start = baseSpread.spread;
    const { spread } = isUnmoved
      ? baseSpread
      : optionAdjustedSpread(schedule, rates, value, hullWhite, { start });
    const widened = spread * spreadScale + spreadShift;
    const before = isUnmoved ? this.valueAtBaseSpread() : baseValue;
    return (valueAtSpread(schedule, rates, widened, hullWhite) - before) / FACE;
  }

  keyRisks(): KeyRisks {
    const { rates, isRiskFree } = this.terms;
    const { flows, spread } = this.baseSpread;
    const lostAtKeys = (valueOf: (shifted: Curve) => number): number[] => {
      const before = valueOf(rates);
      return KEY_TENORS.map((_, key) =>
        reaches(key, this.years)
          ? (before - valueOf(shiftedAtKey(rates, key, BASIS_POINT))) / FACE
          : 0,
      );
    };
    return {
      dv01: lostAtKeys((shifted) => this.valueOn(shifted)),
      // A spread leaves floating coupons alone, and a small change of call policy leaves the price alone.
      cs01: lostAtKeys((shifted) => (isRiskFree ? 0 : promisedValue(flows, shifted, spread))),
    };
  }

  private valueOn(rates: Curve, changes: Omit<Discounting, "rates"> = {}): number {
    const {
      hazard = this.terms.credit.hazard,
      recovery = this.recovery,
      spread = this.residualSpread,
    } = changes;
    const discounting = { rates, hazard, recovery, spread };
    const flows = expectedFlows(this.terms.schedule, discounting, this.hullWhite);
    return riskyValue(flows, { rates: shiftedBy(rates, spread), hazard, recovery });
  }

  private recoveryAt(senior: number): number {
    const { schedule, assumptions } = this.terms;
    return recoveryBySeniority(schedule.terms.seniority, senior, assumptions);
  }
}
