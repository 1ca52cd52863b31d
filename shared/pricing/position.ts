import type { Curve } from "../numerics/curve";

/** A borrower's hazard, and the share of face that its senior unsecured debt recovers. */
export interface CreditTerms {
  hazard: Curve;
  recovery: number;
}

/** What a scenario does to one position. What is not named stays as it is. */
export interface Shock {
  /** Added to every forward rate. */
  rateShift?: number;
  /** A bond's option-adjusted spread, or a CDS's quoted spread, is first scaled and then shifted. */
  spreadScale?: number;
  spreadShift?: number;
  /** The borrower after a change of rating. */
  credit?: CreditTerms;
  /** Of senior unsecured debt. The hazard stays as it is. */
  recovery?: number;
  isDefault?: boolean;
}

/** The value lost when one key tenor rises a basis point, for each key tenor. */
export interface KeyRisks {
  dv01: number[];
  cs01: number[];
}

/** A bond or a CDS, held long the credit on a notional of 1. */
export interface Position {
  /** To maturity. */
  readonly years: number;
  /** With accrued interest. */
  readonly value: number;
  /** The share of notional recovered on default. */
  readonly recovery: number;
  /** The change in value, by full repricing. It is exactly zero if the shock changes nothing. */
  gain(shock: Shock): number;
  keyRisks(): KeyRisks;
}
