import type { Sections } from "../definition";
import { FUNDING_RATIO } from "../pension/funding-ratio";
import { ACCURACY_RATIO } from "../validation/accuracy-ratio";
import { CAP_CURVE } from "../validation/cap-curve";
import { THRESHOLD_TABLE } from "../validation/threshold-table";
import { EDP_SERIES } from "./edp-series";
import { FORBEARANCE_FIT } from "./forbearance-fit";
import { HIST_VOL } from "./hist-vol";
import { IMPLIED_RATING } from "./implied-rating";
import { DISTANCE_TO_DEFAULT, EDP, MERTON } from "./merton";

export const EQUITY_SECTIONS: Sections = {
  "Default probability from equity": [
    EDP,
    DISTANCE_TO_DEFAULT,
    MERTON,
    HIST_VOL,
    EDP_SERIES,
    FORBEARANCE_FIT,
    IMPLIED_RATING,
  ],
  "Judging a score": [ACCURACY_RATIO, CAP_CURVE, THRESHOLD_TABLE],
  "Pension funding": [FUNDING_RATIO],
};
