import { FIRM_ARGUMENTS, defaultProbabilities } from "../analyses/equity/firms";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { SAMPLE_FIRM } from "./samples/watchlist";
export const EDP = declare({
  name: "EDP",
  summary:
    "The probability that a firm defaults by the horizon, from the value and volatility of its " +
    "shares (Merton's model, with Funaki's forbearance).",
  arguments: FIRM_ARGUMENTS,
  result: values("A probability from 0 to 1, for each cell of the arguments."),
  division: "rows",
  example: { formula: "=EDP(3, 0.8, 10, 0.05)", arguments: () => SAMPLE_FIRM },
  run: defaultProbabilities,
});
