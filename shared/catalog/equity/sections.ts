import { DISTANCE_TO_DEFAULT, EDP, MERTON } from "../../analyses/equity/firms";
import type { Sections } from "../../engine/definition";
import { ACCURACY_RATIO } from "../accuracy-ratio";
import { CAP_CURVE } from "../cap-curve";
import { EDP_SERIES } from "../edp-series";
import { FORBEARANCE_FIT } from "../forbearance-fit";
import { FUNDING_RATIO } from "../funding-ratio";
import { HIST_VOL } from "../hist-vol";
import { IMPLIED_RATING } from "../implied-rating";
import { THRESHOLD_TABLE } from "../threshold-table";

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
