import type { Grid } from "../../tables/grid";
import type { FitOptions, GivenRates } from "../hazard/fit-options";

/** The arguments of a function that fits a bond list itself. */
export interface MarketValues {
  bonds: Grid;
  rates?: GivenRates;
  options: Partial<FitOptions>;
  ratings?: Grid;
  schedules?: Grid;
}
