import type { Sections } from "../definition";
import { HIST_VOL } from "./hist-vol";
import { DISTANCE_TO_DEFAULT, EDP, MERTON } from "./merton";

export const EQUITY_SECTIONS: Sections = {
  "Default probability from equity": [EDP, DISTANCE_TO_DEFAULT, MERTON, HIST_VOL],
};
