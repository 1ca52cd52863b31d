import type { Sections } from "../../engine/definition";
import { HYBRID_PD, NEGLOG } from "../hybrid-pd";
import { LOSS_DISTRIBUTION } from "../loss-distribution";
import { PD_FIT } from "../pd-fit";
import { PD_PREDICT } from "../pd-predict";
import { PD_TERM } from "../pd-term";
import { PORTFOLIO_LOSS } from "../portfolio-loss";
import { RISK_CONTRIBUTIONS } from "../risk-contributions";

export const HYBRID_SECTIONS: Sections = {
  "Hybrid default probability": [NEGLOG, HYBRID_PD, PD_FIT, PD_PREDICT, PD_TERM],
  "Portfolio loss": [PORTFOLIO_LOSS, LOSS_DISTRIBUTION, RISK_CONTRIBUTIONS],
};
