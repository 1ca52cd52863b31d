import { show } from "../base/cells";
import { InputError } from "../base/input-error";
import { didYouMean } from "../base/wording";
import { answerMany, answerOne } from "../engine/call";
import type { CatalogFunction, Sections } from "../engine/definition";
import { findName } from "../engine/options";
import { ACCURACY_RATIO } from "./accuracy-ratio";
import { BOND_ANALYTICS } from "./bond-analytics";
import { BOND_PRICE } from "./bond-price";
import { BOND_YIELD } from "./bond-yield";
import { BOOK_RISK } from "./book-risk";
import { BOOK_WHAT_IF } from "./book-what-if";
import { CAP_CURVE } from "./cap-curve";
import { CDS_BASIS } from "./cds-basis";
import { CDS_PRICE } from "./cds-price";
import { CDS_SPREAD } from "./cds-spread";
import { CDS_UPFRONT } from "./cds-upfront";
import { COEFFICIENTS } from "./coefficients";
import { DISTANCE_TO_DEFAULT } from "./distance-to-default";
import { DOWNGRADE_FIT } from "./downgrade-fit";
import { DOWNGRADE_RANK } from "./downgrade-rank";
import { EDP } from "./edp";
import { EDP_SERIES } from "./edp-series";
import { EDP_WHAT_IF } from "./edp-what-if";
import { FIT_STATS } from "./fit-stats";
import { FORBEARANCE_FIT } from "./forbearance-fit";
import { FUNDING_RATIO } from "./funding-ratio";
import { HAZARD_CURVE } from "./hazard-curve";
import { HAZARD_FIT } from "./hazard-fit";
import { HAZARD_HISTORY } from "./hazard-history";
import { HIST_VOL } from "./hist-vol";
import { HYBRID_PD } from "./hybrid-pd";
import { IMPLIED_RATING } from "./implied-rating";
import { LOSS_DEVIATION } from "./loss-deviation";
import { LOSS_DISTRIBUTION } from "./loss-distribution";
import { MERTON } from "./merton";
import { NEGLOG } from "./neglog";
import { PD_CALIBRATION } from "./pd-calibration";
import { PD_CURVE } from "./pd-curve";
import { PD_FIT } from "./pd-fit";
import { PD_PREDICT } from "./pd-predict";
import { PD_TERM } from "./pd-term";
import { PORTFOLIO_LOSS } from "./portfolio-loss";
import { RATE_CURVE } from "./rate-curve";
import { RICH_CHEAP } from "./rich-cheap";
import { RISK_CONTRIBUTIONS } from "./risk-contributions";
import { THRESHOLD_TABLE } from "./threshold-table";

export const SECTIONS: Sections = {
  "Default probability from equity": [
    EDP,
    DISTANCE_TO_DEFAULT,
    MERTON,
    EDP_WHAT_IF,
    HIST_VOL,
    EDP_SERIES,
    FORBEARANCE_FIT,
    IMPLIED_RATING,
  ],
  "Judging a score": [ACCURACY_RATIO, CAP_CURVE, THRESHOLD_TABLE, PD_CALIBRATION],
  "Pension funding": [FUNDING_RATIO],
  "Hybrid default probability": [NEGLOG, HYBRID_PD, PD_FIT, PD_PREDICT, PD_CURVE, PD_TERM],
  "Portfolio loss": [PORTFOLIO_LOSS, LOSS_DISTRIBUTION, RISK_CONTRIBUTIONS],
  "Curves from bond prices": [
    BOND_YIELD,
    BOND_ANALYTICS,
    HAZARD_FIT,
    HAZARD_CURVE,
    RATE_CURVE,
    BOND_PRICE,
  ],
  "Standard CDS": [CDS_UPFRONT, CDS_SPREAD, CDS_PRICE, CDS_BASIS],
  "Relative value": [RICH_CHEAP, HAZARD_HISTORY],
  "Book risk": [BOOK_RISK, BOOK_WHAT_IF],
  "Downgrade warning": [DOWNGRADE_FIT, LOSS_DEVIATION, DOWNGRADE_RANK],
  "Reading any model": [COEFFICIENTS, FIT_STATS],
};

export const CATALOG: readonly CatalogFunction[] = Object.values(SECTIONS).flat();

const BY_NAME = new Map(CATALOG.map((declaration) => [declaration.name, declaration]));

/** By its name in a sheet or in a route. */
export function findFunction(written: string): CatalogFunction {
  const declaration =
    BY_NAME.get(written) ?? BY_NAME.get(findName(written, [...BY_NAME.keys()]) ?? "");
  if (declaration) return declaration;
  const hint = didYouMean(written.replaceAll("-", "_"), [...BY_NAME.keys()]);
  throw new InputError(`There is no function ${show(written)}.${hint}`, {}, "not-found");
}

export const answerCall = answerOne.bind(null, findFunction);
export const answerBatch = answerMany.bind(null, findFunction);
