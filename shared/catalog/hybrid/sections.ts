import type { Sections } from "../definition";
import { LOSS_DISTRIBUTION } from "../portfolio/loss-distribution";
import { PORTFOLIO_LOSS } from "../portfolio/portfolio-loss";
import { RISK_CONTRIBUTIONS } from "../portfolio/risk-contributions";

export const HYBRID_SECTIONS: Sections = {
  "Portfolio loss": [PORTFOLIO_LOSS, LOSS_DISTRIBUTION, RISK_CONTRIBUTIONS],
};
