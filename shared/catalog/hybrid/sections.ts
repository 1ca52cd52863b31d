import type { Sections } from "../definition";
import { LOSS_DISTRIBUTION } from "../portfolio/loss-distribution";
import { PORTFOLIO_LOSS } from "../portfolio/portfolio-loss";
import { RISK_CONTRIBUTIONS } from "../portfolio/risk-contributions";
import { HYBRID_PD, NEGLOG } from "./formulas";
import { PD_FIT } from "./pd-fit";
import { PD_PREDICT } from "./pd-predict";
import { PD_TERM } from "./pd-term";

export const HYBRID_SECTIONS: Sections = {
  "Hybrid default probability": [NEGLOG, HYBRID_PD, PD_FIT, PD_PREDICT, PD_TERM],
  "Portfolio loss": [PORTFOLIO_LOSS, LOSS_DISTRIBUTION, RISK_CONTRIBUTIONS],
};
