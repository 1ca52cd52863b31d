import { FIRM_ARGUMENTS, defaultProbabilities } from "../analyses/equity/firms";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { SAMPLE_FIRM } from "./samples/watchlist";
export const EDP = declare({
  name: "EDP",
  summary:
    "A firm's default probability implied by its equity value and volatility (Merton's model). It " +
    "ranks firms, but it is not a default frequency: it is far too low for safe firms, and far " +
    "too high in a crisis. For levels, use PD_FIT.",
  arguments: FIRM_ARGUMENTS,
  result: values("A probability from 0 to 1. Ranges give one for each cell."),
  division: "rows",
  example: { formula: "=EDP(3, 0.8, 10, 0.05)", arguments: () => SAMPLE_FIRM },
  run: defaultProbabilities,
});
