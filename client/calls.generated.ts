// Generated from the catalogue by scripts/call-types.ts.

import type { Divisible } from "../shared/engine/parts";
import type { Cell, Cells, Model, Table, Values } from "./values";

export interface Calls {
  /** A firm's default probability implied by its equity value and volatility (Merton's model). It ranks firms, but it is not a default frequency: it is far too low for safe firms, and far too high in a crisis. For levels, use PD_FIT. */
  EDP: {
    arguments: {
      equity: Cells;
      equityVol: Cells;
      debt: Cells;
      rate: Cells;
      horizon?: Cells;
      forbearance?: Cells;
      drift?: Cells;
    };
    result: Values<number>;
    shapedBy: "equity" | "equityVol" | "debt" | "rate" | "horizon" | "forbearance" | "drift";
  };
  /** How many standard deviations a firm's assets are expected to end above its default point. */
  DISTANCE_TO_DEFAULT: {
    arguments: {
      equity: Cells;
      equityVol: Cells;
      debt: Cells;
      rate: Cells;
      horizon?: Cells;
      forbearance?: Cells;
      drift?: Cells;
    };
    result: Values<number>;
    shapedBy: "equity" | "equityVol" | "debt" | "rate" | "horizon" | "forbearance" | "drift";
  };
  /** A firm's asset value, asset volatility, default probability, debt value and credit spread, by Merton's model. */
  MERTON: {
    arguments: {
      equity: Cells;
      equityVol: Cells;
      debt: Cells;
      rate: Cells;
      horizon?: Cells;
      forbearance?: Cells;
      drift?: Cells;
      options?: string | { columns?: Cell[]; header?: boolean };
    };
    result: { assetValue: number | null; assetVol: number | null; distanceToDefault: number | null; edp: number | null; debtValue: number | null; spread: number | null; recovery: number | null; note: string }[];
    shapedBy: never;
  };
  /** A firm's default probability if its shares rise or fall. Asset volatility is held fixed, so the shares become more volatile as they fall. */
  EDP_WHAT_IF: {
    arguments: {
      equity: Cells;
      equityVol: Cells;
      debt: Cells;
      rate: Cells;
      equityChange: Cells;
      horizon?: Cells;
      forbearance?: Cells;
      options?: string | { output?: "edp" | "spread" | "distanceToDefault" | "equityVol" };
    };
    result: Values<number>;
    shapedBy: "equity" | "equityVol" | "debt" | "rate" | "equityChange" | "horizon" | "forbearance";
  };
  /** The annualised volatility of a price history, from the standard deviation of its log returns. */
  HIST_VOL: {
    arguments: {
      prices: Table;
      daysPerYear?: Cells;
      options?: string | { column?: string; header?: boolean; map?: Cell[]; sheet?: string; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma" };
    };
    result: Values<number>;
    shapedBy: never;
  };
  /** Default probability on each date of a share-price history, for one firm or many, from a rolling window that never looks ahead. */
  EDP_SERIES: {
    arguments: {
      history: Table;
      options?: string | { method?: "two-equation" | "boness" | "iterative" | "mle" | "naive"; window?: number; step?: number; horizon?: number; forbearance?: number; daysPerYear?: number; balanceSheet?: "latest" | "actual"; rate?: number; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
    };
    result: { firm: string | null; date: string | null; equityVol: number | null; assetValue: number | null; assetVol: number | null; drift: number | null; distanceToDefault: number | null; edp: number | null; note: string }[];
    shapedBy: never;
  };
  /** Estimates how much insolvency lenders tolerate, by Funaki's method. It finds the forbearance that brings each group's EDPs closest, in logarithms, to an agency's default rates. */
  FORBEARANCE_FIT: {
    arguments: {
      firms: Table;
      options?: string | { breaks?: Cell[]; horizon?: number; curve?: boolean; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
    };
    result: { group: string | null; forbearance: number | null; sumOfSquares: number | null; count: number | null; note: string }[];
    shapedBy: never;
  };
  /** The rating that matches a default probability. It is not an agency rating, and an EDP is not a default frequency: for 18 US financial firms in 2002-19, EDPs gave AAA in 72% of months, and CCC in over 90% of those in 2009. */
  IMPLIED_RATING: {
    arguments: {
      pd: Cells;
      scale?: Table;
    };
    result: Values<string>;
    shapedBy: "pd";
  };
  /** How well a score ranks defaulters above survivors. It is 2·AUC − 1, also called the Gini coefficient. Tied scores count half. */
  ACCURACY_RATIO: {
    arguments: {
      scores: Cells;
      outcomes: Cells;
    };
    result: number;
    shapedBy: never;
  };
  /** The points of a score's CAP curve (captured against population) and ROC curve (captured against falseAlarms). */
  CAP_CURVE: {
    arguments: {
      scores: Cells;
      outcomes: Cells;
    };
    result: { threshold: number | null; population: number | null; captured: number | null; falseAlarms: number | null; note: string }[];
    shapedBy: never;
  };
  /** The hit rate and both kinds of error when firms are flagged at or above each threshold. */
  THRESHOLD_TABLE: {
    arguments: {
      scores: Cells;
      outcomes: Cells;
      thresholds?: Cells;
    };
    result: { threshold: number | null; flagged: number | null; hits: number | null; hitRate: number | null; typeI: number | null; typeII: number | null; note: string }[];
    shapedBy: never;
  };
  /** Compares predicted default probabilities with observed default rates, group by group, to show whether the PDs are too low or too high (Jeffreys' test). */
  PD_CALIBRATION: {
    arguments: {
      pds: Cells;
      outcomes: Cells;
      groups?: Cells;
    };
    result: { group: number | "" | null; count: number | null; meanPd: number | null; defaults: number | null; defaultRate: number | null; low: number | null; high: number | null; pValue: number | null; note: string }[];
    shapedBy: never;
  };
  /** A pension's ratio of assets to liabilities in a stylised two-period model. It shows how risk aversion and a bond-linked liability affect funding. It is not for valuing a real scheme. */
  FUNDING_RATIO: {
    arguments: {
      riskAversion: Cells;
      linkage: Cells;
      options?: string | { output?: "ratio" | "rate" | "capital" | "bondPrice" | "liabilityValue"; wealth?: number; liability?: number; bondPayoff?: number; roa?: number; timePreference?: number; bondVariance?: number; roaVariance?: number };
    };
    result: Values<number>;
    shapedBy: "riskAversion" | "linkage";
  };
  /** sign(x)·ln(1 + |x|): tames the tails of a financial ratio, and keeps its sign and order. */
  NEGLOG: {
    arguments: {
      x: Cells;
    };
    result: Values<number>;
    shapedBy: "x";
  };
  /** The one-year PD for a distance to default, as Moridaira fitted it to Japanese listed firms of 2000-08. Its level does not hold elsewhere: it gives Lehman 1.3% on the last trading day before it failed. For another market or time, use PD_FIT. */
  HYBRID_PD: {
    arguments: {
      distanceToDefault: Cells;
      preset?: Cells;
    };
    result: Values<number>;
    shapedBy: "distanceToDefault" | "preset";
  };
  /** Fits default probabilities to distance to default, ratios and macro series (Moridaira's hybrid model), for one period ahead or several. PD_PREDICT, PD_CURVE, PD_TERM, COEFFICIENTS and FIT_STATS read the model. */
  PD_FIT: {
    arguments: {
      panel: Table;
      options?: string | { outcome?: string; features?: Cell[]; link?: "logit" | "probit"; neglog?: Cell[]; categories?: Cell[]; lags?: Cell[]; periodEffects?: boolean; effects?: "none" | "fixed" | "random"; group?: string; quadrature?: number; penalty?: "none" | "firth"; cluster?: string; select?: "none" | "bic"; smooth?: Cell[]; growth?: Cell[]; trainTo?: string | number; testFrom?: string | number; horizons?: number; weight?: string; exclude?: Cell[]; missing?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma" };
      macro?: Table;
    };
    result: Model;
    shapedBy: never;
  };
  /** Each firm's probability of default in the next period, by a model from PD_FIT. The model applies its own transforms, categories and lags. */
  PD_PREDICT: {
    arguments: {
      model: Model | Table;
      firms: Table;
      macro?: Table;
      options?: string | { map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
    };
    result: { firm: string | null; period: number | string | null; pd: number | null; note: string }[];
    shapedBy: never;
  };
  /** Each firm's term structure of default probability from today's data, with no forecasts. It needs a model from PD_FIT with the horizons option, such as horizons=5. */
  PD_CURVE: {
    arguments: {
      model: Model | Table;
      firms: Table;
      macro?: Table;
      options?: string | { horizon?: number; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
    };
    result: { firm: string | null; horizon: number | null; conditional: number | null; cumulative: number | null; note: string; period?: number | string | null; marginal?: number | string | null; survival?: number | string | null }[];
    shapedBy: never;
  };
  /** The term structure of default along a path of future features, by a model from PD_FIT: conditional, marginal and cumulative probabilities. */
  PD_TERM: {
    arguments: {
      model: Model | Table;
      path: Table;
      macro?: Table;
      options?: string | { map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
    };
    result: { firm: string | null; period: number | string | null; conditional: number | null; marginal: number | null; cumulative: number | null; survival: number | null; note: string }[];
    shapedBy: never;
  };
  /** A portfolio's expected loss, value at risk (VaR) and expected shortfall from defaults, in a one-factor model. It uses no simulation, so the result is the same at every recalculation. */
  PORTFOLIO_LOSS: {
    arguments: {
      positions: Table;
      levels?: Cells;
      options?: string | { correlation?: number | "basel"; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
    };
    result: { level: number | null; expectedLoss: number | null; standardDeviation: number | null; valueAtRisk: number | null; expectedShortfall: number | null; note: string }[];
    shapedBy: never;
  };
  /** The probability of each possible loss from a portfolio's defaults, ready for a chart. */
  LOSS_DISTRIBUTION: {
    arguments: {
      positions: Table;
      options?: string | { correlation?: number | "basel"; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
    };
    result: { loss: number | null; probability: number | null; cumulative: number | null; note: string }[];
    shapedBy: never;
  };
  /** Each position's contribution to a portfolio's expected loss and expected shortfall. The contributions add up to the totals of PORTFOLIO_LOSS. */
  RISK_CONTRIBUTIONS: {
    arguments: {
      positions: Table;
      level?: Cells;
      options?: string | { correlation?: number | "basel"; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
    };
    result: { id: string | null; expectedLoss: number | null; expectedShortfall: number | null; note: string }[];
    shapedBy: never;
  };
  /** Accrued interest, yield and duration of each bond in a list, by Excel's conventions. */
  BOND_YIELD: {
    arguments: {
      bonds: Table;
      options?: string | { map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      schedules?: Table;
    };
    result: { id: string | null; accrued: number | null; yield: number | null; simpleYield: number | null; duration: number | null; note: string; issuer?: number | string | null; rating?: number | string | null; industry?: number | string | null; coupon?: number | string | null; maturity?: number | string | null; yieldToWorst?: number | string | null; workoutDate?: number | string | null }[];
    shapedBy: never;
  };
  /** Yield to worst, G-spread, Z-spread, option-adjusted spread (OAS), discount margin, duration and convexity, for fixed, callable, floating, sinking and perpetual bonds. */
  BOND_ANALYTICS: {
    arguments: {
      bonds: Table;
      rates?: Cells | Table;
      options?: string | { meanReversion?: number; volatility?: number; compounding?: "continuous" | "coupon"; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      schedules?: Table;
    };
    result: { id: string | null; issuer: string | null; price: number | null; accrued: number | null; yield: number | null; yieldToWorst: number | null; workoutDate: string | null; gSpreadBp: number | null; zSpreadBp: number | null; oasBp: number | null; discountMarginBp: number | "" | null; effectiveDuration: number | null; convexity: number | null; spreadDuration: number | null; note: string; rating?: number | string | null; industry?: number | string | null; coupon?: number | string | null; maturity?: number | string | null }[];
    shapedBy: never;
  };
  /** Fits risk-free and default curves to one day's bond prices or CDS quotes. It returns a model for other functions to read, such as HAZARD_CURVE, BOND_PRICE and BOOK_RISK. */
  HAZARD_FIT: {
    arguments: {
      bonds: Table;
      rates?: Cells | Table;
      options?: string | { method?: "market" | "paper"; recovery?: number | "implied"; ratios?: Cell[]; sectors?: Cell[]; issuerEffects?: boolean; hazardBasis?: number | "bic"; rateBasis?: number | "bic"; smoothing?: number | "auto"; meanReversion?: number; volatility?: number; securedRecovery?: number; subordinatedRecovery?: number; cdsModel?: "simple" | "isda"; tradeDate?: string | number; holidays?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma" };
      defaultRates?: Table;
      ratings?: Table;
      schedules?: Table;
    };
    result: Model;
    shapedBy: never;
  };
  /** Default probabilities and spreads by tenor, for each rating or issuer, from a bond list, CDS quotes or a fitted model. The probabilities are risk-neutral, so they are higher than historical default rates. */
  HAZARD_CURVE: {
    arguments: {
      source: Model | Table;
      credit?: Cells | Table;
      tenors?: Cells;
      rates?: Cells | Table;
      options?: string | { method?: "market" | "paper"; recovery?: number | "implied"; ratios?: Cell[]; sectors?: Cell[]; issuerEffects?: boolean; hazardBasis?: number | "bic"; rateBasis?: number | "bic"; smoothing?: number | "auto"; meanReversion?: number; volatility?: number; securedRecovery?: number; subordinatedRecovery?: number; cdsModel?: "simple" | "isda"; tradeDate?: string | number; holidays?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      ratings?: Table;
      schedules?: Table;
    };
    result: { credit: string | null; rating: string | null; tenor: number | null; defaultProbability: number | null; survival: number | null; hazard: number | null; recovery: number | null; spread: number | null; cdsSpread: number | null; riskyZeroRate: number | null; low: number | null; high: number | null; note: string }[];
    shapedBy: never;
  };
  /** The risk-free curve, from a fitted model, government bonds, or a table of rates. */
  RATE_CURVE: {
    arguments: {
      source: Model | Table;
      tenors?: Cells;
      options?: string | { rateBasis?: number | "bic"; smoothing?: number | "auto"; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
    };
    result: { tenor: number | null; discount: number | null; zeroRate: number | null; forwardRate: number | null; note: string }[];
    shapedBy: never;
  };
  /** Prices bonds on a fitted model, whether or not they were in the fit, and gives their DV01, CS01 and jump to default. Options show the effect of a change in rates, hazard, recovery or rating. */
  BOND_PRICE: {
    arguments: {
      model: Model | Table;
      bonds: Table;
      options?: string | { rateShift?: number; hazardShift?: number; recovery?: number; rating?: string; meanReversion?: number; volatility?: number; securedRecovery?: number; subordinatedRecovery?: number; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      ratings?: Table;
      schedules?: Table;
    };
    result: { id: string | null; modelPrice: number | null; price: number | null; cheapness: number | null; cheapnessBp: number | null; recovery: number | null; zSpread: number | null; dv01: number | null; cs01: number | null; jumpToDefault: number | null; note: string; issuer?: number | string | null; rating?: number | string | null; industry?: number | string | null; coupon?: number | string | null; maturity?: number | string | null }[];
    shapedBy: never;
  };
  /** Converts a CDS's quoted spread to its upfront payment, by the ISDA standard model. */
  CDS_UPFRONT: {
    arguments: {
      spread: Cells;
      coupon: Cells;
      maturity: Cells;
      tradeDate: Cells;
      rates: Cells | Table;
      recovery?: Cells;
      options?: string | { holidays?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma" };
    };
    result: Values<number>;
    shapedBy: "spread" | "coupon" | "maturity" | "tradeDate" | "recovery";
  };
  /** Converts a CDS's upfront payment to its quoted spread, by the ISDA standard model. */
  CDS_SPREAD: {
    arguments: {
      upfront: Cells;
      coupon: Cells;
      maturity: Cells;
      tradeDate: Cells;
      rates: Cells | Table;
      recovery?: Cells;
      options?: string | { holidays?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma" };
    };
    result: Values<number>;
    shapedBy: "upfront" | "coupon" | "maturity" | "tradeDate" | "recovery";
  };
  /** Values standard CDS trades by the ISDA standard model: the cash to settle, and the risk to spread, rates, recovery and default. */
  CDS_PRICE: {
    arguments: {
      trades: Table;
      rates: Cells | Table;
      options?: string | { tradeDate?: string | number; holidays?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      model?: Model | Table;
    };
    result: { id: string | null; maturity: string | null; spreadBp: number | null; upfront: number | null; price: number | null; principal: number | null; accrued: number | null; cash: number | null; riskyAnnuity: number | null; cs01: number | null; ir01: number | null; recovery01: number | null; jumpToDefault: number | null; defaultProbability: number | null; note: string }[];
    shapedBy: never;
  };
  /** The CDS-bond basis: the issuer's CDS spread to each bond's maturity, less the CDS spread that the bond's price implies. Negative means that the bond is cheap. */
  CDS_BASIS: {
    arguments: {
      bonds: Table;
      quotes: Table;
      rates: Cells | Table;
      options?: string | { recovery?: number; cdsModel?: "isda" | "simple"; tradeDate?: string | number; holidays?: Cell[]; meanReversion?: number; volatility?: number; securedRecovery?: number; subordinatedRecovery?: number; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      schedules?: Table;
    };
    result: { id: string | null; issuer: string | null; maturity: string | null; cdsSpreadBp: number | null; bondSpreadBp: number | null; basisBp: number | null; note: string; rating?: number | string | null; industry?: number | string | null; coupon?: number | string | null }[];
    shapedBy: never;
  };
  /** Which bonds of a list are rich or cheap, in basis points, against their issuer's other bonds and against their rating. */
  RICH_CHEAP: {
    arguments: {
      bonds: Table;
      rates?: Cells | Table;
      options?: string | { recovery?: number | "implied"; ratios?: Cell[]; sectors?: Cell[]; hazardBasis?: number | "bic"; rateBasis?: number | "bic"; smoothing?: number | "auto"; meanReversion?: number; volatility?: number; securedRecovery?: number; subordinatedRecovery?: number; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      ratings?: Table;
      schedules?: Table;
    };
    result: { id: string | null; issuer: string | null; rating: string | null; coupon: number | null; maturity: string | null; price: number | null; oasBp: number | null; cheapToIssuerBp: number | "" | null; cheapToRatingBp: number | null; score: number | "" | null; note: string; industry?: number | string | null }[];
    shapedBy: never;
  };
  /** Default probabilities and spreads on each day of a bond list, and how far each spread moved since the day before. */
  HAZARD_HISTORY: {
    arguments: {
      bonds: Table;
      credit?: Cells | Table;
      tenors?: Cells;
      rates?: Cells | Table;
      options?: string | { method?: "market" | "paper"; recovery?: number | "implied"; ratios?: Cell[]; sectors?: Cell[]; issuerEffects?: boolean; hazardBasis?: number | "bic"; rateBasis?: number | "bic"; smoothing?: number | "auto"; meanReversion?: number; volatility?: number; securedRecovery?: number; subordinatedRecovery?: number; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      ratings?: Table;
      schedules?: Table;
    };
    result: { date: string | null; credit: string | null; tenor: number | null; defaultProbability: number | null; spreadBp: number | null; changeBp: number | "" | null; note: string }[];
    shapedBy: never;
  };
  /** The market value, DV01, CS01 and jump to default of a book of long and short bonds and CDS, by position, issuer, rating, industry or tenor. */
  BOOK_RISK: {
    arguments: {
      model: Model | Table;
      positions: Table;
      options?: string | { by?: "position" | "issuer" | "rating" | "industry" | "tenor" | "total"; meanReversion?: number; volatility?: number; securedRecovery?: number; subordinatedRecovery?: number; holidays?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      schedules?: Table;
    };
    result: { name: string | null; notional: number | null; marketValue: number | null; dv01: number | null; cs01: number | null; jumpToDefault: number | null; note: string; issuer?: number | string | null; rating?: number | string | null; industry?: number | string | null; coupon?: number | string | null; maturity?: number | string | null }[];
    shapedBy: never;
  };
  /** The profit and loss of a book of bonds and CDS when rates, spreads, ratings or recoveries change, or an issuer defaults. Every position is repriced in full. */
  BOOK_WHAT_IF: {
    arguments: {
      model: Model | Table;
      positions: Table;
      scenarios: Table;
      options?: string | { by?: "total" | "position" | "issuer" | "rating" | "industry" | "tenor"; meanReversion?: number; volatility?: number; securedRecovery?: number; subordinatedRecovery?: number; holidays?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      schedules?: Table;
    };
    result: { scenario: string | null; name: string | null; pnl: number | null; note: string; issuer?: number | string | null; rating?: number | string | null; industry?: number | string | null; coupon?: number | string | null; maturity?: number | string | null }[];
    shapedBy: never;
  };
  /** Fits Tsuda's model to one day's bond prices: a discount function, and a default curve for each rating and industry. HAZARD_CURVE, RATE_CURVE, BOND_PRICE, COEFFICIENTS and FIT_STATS read it. */
  DOWNGRADE_FIT: {
    arguments: {
      bonds: Table;
      options?: string | { recovery?: number | "auto"; rhoA?: number | "auto"; rhoB?: number | "auto"; alpha?: number | "auto"; degree?: number | "aic"; discountDegree?: number | "aic"; maxYears?: number; minIndustryBonds?: number; minIssuerBonds?: number; cap?: number; industries?: "column" | "tse" | "none"; sectors?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma" };
      ratings?: Table;
      schedules?: Table;
    };
    result: Model;
    shapedBy: never;
  };
  /** How cheap each bond is against its own rating and industry, on one day or through a history of days. A rising deviation may come before a downgrade. */
  LOSS_DEVIATION: {
    arguments: {
      bonds: Table;
      options?: string | { recovery?: number | "auto"; rhoA?: number | "auto"; rhoB?: number | "auto"; alpha?: number | "auto"; degree?: number | "aic"; discountDegree?: number | "aic"; maxYears?: number; minIndustryBonds?: number; minIssuerBonds?: number; cap?: number; industries?: "column" | "tse" | "none"; sectors?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      ratings?: Table;
      schedules?: Table;
    };
    result: { date: string | null; id: string | null; issuer: string | null; rating: string | null; modelPrice: number | null; deviation: number | null; perYear: number | null; note: string; industry?: number | string | null; coupon?: number | string | null; maturity?: number | string | null }[];
    shapedBy: never;
  };
  /** Ranks each rating's issuers by how cheap their bonds are for that rating, likeliest downgrade first, on one day or through a history. "method=market" ranks every issuer. */
  DOWNGRADE_RANK: {
    arguments: {
      bonds: Table;
      options?: string | { method?: "paper" | "market"; recovery?: number | "auto"; rhoA?: number | "auto"; rhoB?: number | "auto"; alpha?: number | "auto"; degree?: number | "aic"; discountDegree?: number | "aic"; maxYears?: number; minIndustryBonds?: number; minIssuerBonds?: number; cap?: number; industries?: "column" | "tse" | "none"; sectors?: Cell[]; map?: Cell[]; sheet?: string; settlement?: string | number; quoteDate?: string | number; currency?: string; marketValue?: "clean" | "dirty"; frequency?: 1 | 2 | 3 | 4 | 6 | 12; dayCount?: "ACT/ACT" | "30/360" | "30E/360" | "ACT/365" | "ACT/360" | "NL/365"; couponUnit?: "auto" | "percent" | "fraction"; rateUnit?: "auto" | "percent" | "fraction"; yieldUnit?: "auto" | "percent" | "fraction"; spreadUnit?: "auto" | "bp" | "fraction"; dateOrder?: "auto" | "dmy" | "mdy"; dateSystem?: 1900 | 1904; decimalMark?: "auto" | "point" | "comma"; columns?: Cell[]; header?: boolean };
      ratings?: Table;
      schedules?: Table;
      rates?: Cells | Table;
    };
    result: { date: string | null; rating: string | null; rank: number | null; issuer: string | null; bonds: number | null; score: number | null; downgraded: number | null; note: string }[];
    shapedBy: never;
  };
  /** A fitted model's coefficients, with their standard errors. */
  COEFFICIENTS: {
    arguments: {
      model: Model | Table;
      options?: string | { columns?: Cell[]; header?: boolean };
    };
    result: { term: string | null; estimate: number | null; stdError: number | null; z: number | null; p: number | null; note: string }[];
    shapedBy: never;
  };
  /** The statistics of a model's fit, and the full text of its warnings. */
  FIT_STATS: {
    arguments: {
      model: Model | Table;
      options?: string | { columns?: Cell[]; header?: boolean };
    };
    result: { name: string | null; value: number | string | null; note: string }[];
    shapedBy: never;
  };
}

export const SHAPES: Record<keyof Calls, Divisible> = {
  EDP: {"parameters":[{"name":"equity","form":"cells"},{"name":"equityVol","form":"cells"},{"name":"debt","form":"cells"},{"name":"rate","form":"cells"},{"name":"horizon","form":"cells"},{"name":"forbearance","form":"cells"},{"name":"drift","form":"cells"}],"result":"values","division":"rows"},
  DISTANCE_TO_DEFAULT: {"parameters":[{"name":"equity","form":"cells"},{"name":"equityVol","form":"cells"},{"name":"debt","form":"cells"},{"name":"rate","form":"cells"},{"name":"horizon","form":"cells"},{"name":"forbearance","form":"cells"},{"name":"drift","form":"cells"}],"result":"values","division":"rows"},
  MERTON: {"parameters":[{"name":"equity","form":"cells"},{"name":"equityVol","form":"cells"},{"name":"debt","form":"cells"},{"name":"rate","form":"cells"},{"name":"horizon","form":"cells"},{"name":"forbearance","form":"cells"},{"name":"drift","form":"cells"},{"name":"options","form":"options"}],"result":"table","division":"rows"},
  EDP_WHAT_IF: {"parameters":[{"name":"equity","form":"cells"},{"name":"equityVol","form":"cells"},{"name":"debt","form":"cells"},{"name":"rate","form":"cells"},{"name":"equityChange","form":"cells"},{"name":"horizon","form":"cells"},{"name":"forbearance","form":"cells"},{"name":"options","form":"options"}],"result":"values","division":"rows"},
  HIST_VOL: {"parameters":[{"name":"prices","form":"table"},{"name":"daysPerYear","form":"cells"},{"name":"options","form":"options"}],"result":"values-across"},
  EDP_SERIES: {"parameters":[{"name":"history","form":"table"},{"name":"options","form":"options"}],"result":"table","division":"firms"},
  FORBEARANCE_FIT: {"parameters":[{"name":"firms","form":"table"},{"name":"options","form":"options"}],"result":"table"},
  IMPLIED_RATING: {"parameters":[{"name":"pd","form":"cells"},{"name":"scale","form":"table"}],"result":"values","division":"rows"},
  ACCURACY_RATIO: {"parameters":[{"name":"scores","form":"cells"},{"name":"outcomes","form":"cells"}],"result":"values"},
  CAP_CURVE: {"parameters":[{"name":"scores","form":"cells"},{"name":"outcomes","form":"cells"}],"result":"table"},
  THRESHOLD_TABLE: {"parameters":[{"name":"scores","form":"cells"},{"name":"outcomes","form":"cells"},{"name":"thresholds","form":"cells"}],"result":"table"},
  PD_CALIBRATION: {"parameters":[{"name":"pds","form":"cells"},{"name":"outcomes","form":"cells"},{"name":"groups","form":"cells"}],"result":"table"},
  FUNDING_RATIO: {"parameters":[{"name":"riskAversion","form":"cells"},{"name":"linkage","form":"cells"},{"name":"options","form":"options"}],"result":"values","division":"rows"},
  NEGLOG: {"parameters":[{"name":"x","form":"cells"}],"result":"values","division":"rows"},
  HYBRID_PD: {"parameters":[{"name":"distanceToDefault","form":"cells"},{"name":"preset","form":"cells"}],"result":"values","division":"rows"},
  PD_FIT: {"parameters":[{"name":"panel","form":"table"},{"name":"options","form":"options"},{"name":"macro","form":"table"}],"result":"model"},
  PD_PREDICT: {"parameters":[{"name":"model","form":"table"},{"name":"firms","form":"table"},{"name":"macro","form":"table"},{"name":"options","form":"options"}],"result":"table"},
  PD_CURVE: {"parameters":[{"name":"model","form":"table"},{"name":"firms","form":"table"},{"name":"macro","form":"table"},{"name":"options","form":"options"}],"result":"table"},
  PD_TERM: {"parameters":[{"name":"model","form":"table"},{"name":"path","form":"table"},{"name":"macro","form":"table"},{"name":"options","form":"options"}],"result":"table"},
  PORTFOLIO_LOSS: {"parameters":[{"name":"positions","form":"table"},{"name":"levels","form":"cells"},{"name":"options","form":"options"}],"result":"table"},
  LOSS_DISTRIBUTION: {"parameters":[{"name":"positions","form":"table"},{"name":"options","form":"options"}],"result":"table"},
  RISK_CONTRIBUTIONS: {"parameters":[{"name":"positions","form":"table"},{"name":"level","form":"cells"},{"name":"options","form":"options"}],"result":"table"},
  BOND_YIELD: {"parameters":[{"name":"bonds","form":"table"},{"name":"options","form":"options"},{"name":"schedules","form":"table"}],"result":"table"},
  BOND_ANALYTICS: {"parameters":[{"name":"bonds","form":"table"},{"name":"rates","form":"table-or-cells"},{"name":"options","form":"options"},{"name":"schedules","form":"table"}],"result":"table"},
  HAZARD_FIT: {"parameters":[{"name":"bonds","form":"table"},{"name":"rates","form":"table-or-cells"},{"name":"options","form":"options"},{"name":"defaultRates","form":"table"},{"name":"ratings","form":"table"},{"name":"schedules","form":"table"}],"result":"model"},
  HAZARD_CURVE: {"parameters":[{"name":"source","form":"table"},{"name":"credit","form":"table-or-cells"},{"name":"tenors","form":"cells"},{"name":"rates","form":"table-or-cells"},{"name":"options","form":"options"},{"name":"ratings","form":"table"},{"name":"schedules","form":"table"}],"result":"table"},
  RATE_CURVE: {"parameters":[{"name":"source","form":"table"},{"name":"tenors","form":"cells"},{"name":"options","form":"options"}],"result":"table"},
  BOND_PRICE: {"parameters":[{"name":"model","form":"table"},{"name":"bonds","form":"table"},{"name":"options","form":"options"},{"name":"ratings","form":"table"},{"name":"schedules","form":"table"}],"result":"table"},
  CDS_UPFRONT: {"parameters":[{"name":"spread","form":"cells"},{"name":"coupon","form":"cells"},{"name":"maturity","form":"cells"},{"name":"tradeDate","form":"cells"},{"name":"rates","form":"table-or-cells"},{"name":"recovery","form":"cells"},{"name":"options","form":"options"}],"result":"values","division":"rows"},
  CDS_SPREAD: {"parameters":[{"name":"upfront","form":"cells"},{"name":"coupon","form":"cells"},{"name":"maturity","form":"cells"},{"name":"tradeDate","form":"cells"},{"name":"rates","form":"table-or-cells"},{"name":"recovery","form":"cells"},{"name":"options","form":"options"}],"result":"values","division":"rows"},
  CDS_PRICE: {"parameters":[{"name":"trades","form":"table"},{"name":"rates","form":"table-or-cells"},{"name":"options","form":"options"},{"name":"model","form":"table"}],"result":"table"},
  CDS_BASIS: {"parameters":[{"name":"bonds","form":"table"},{"name":"quotes","form":"table"},{"name":"rates","form":"table-or-cells"},{"name":"options","form":"options"},{"name":"schedules","form":"table"}],"result":"table"},
  RICH_CHEAP: {"parameters":[{"name":"bonds","form":"table"},{"name":"rates","form":"table-or-cells"},{"name":"options","form":"options"},{"name":"ratings","form":"table"},{"name":"schedules","form":"table"}],"result":"table"},
  HAZARD_HISTORY: {"parameters":[{"name":"bonds","form":"table"},{"name":"credit","form":"table-or-cells"},{"name":"tenors","form":"cells"},{"name":"rates","form":"table-or-cells"},{"name":"options","form":"options"},{"name":"ratings","form":"table"},{"name":"schedules","form":"table"}],"result":"table","division":"table"},
  BOOK_RISK: {"parameters":[{"name":"model","form":"table"},{"name":"positions","form":"table"},{"name":"options","form":"options"},{"name":"schedules","form":"table"}],"result":"table"},
  BOOK_WHAT_IF: {"parameters":[{"name":"model","form":"table"},{"name":"positions","form":"table"},{"name":"scenarios","form":"table"},{"name":"options","form":"options"},{"name":"schedules","form":"table"}],"result":"table"},
  DOWNGRADE_FIT: {"parameters":[{"name":"bonds","form":"table"},{"name":"options","form":"options"},{"name":"ratings","form":"table"},{"name":"schedules","form":"table"}],"result":"model"},
  LOSS_DEVIATION: {"parameters":[{"name":"bonds","form":"table"},{"name":"options","form":"options"},{"name":"ratings","form":"table"},{"name":"schedules","form":"table"}],"result":"table","division":"table"},
  DOWNGRADE_RANK: {"parameters":[{"name":"bonds","form":"table"},{"name":"options","form":"options"},{"name":"ratings","form":"table"},{"name":"schedules","form":"table"},{"name":"rates","form":"table-or-cells"}],"result":"table","division":"table"},
  COEFFICIENTS: {"parameters":[{"name":"model","form":"table"},{"name":"options","form":"options"}],"result":"table"},
  FIT_STATS: {"parameters":[{"name":"model","form":"table"},{"name":"options","form":"options"}],"result":"table"},
};
