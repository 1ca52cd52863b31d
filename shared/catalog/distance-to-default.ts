import { FIRM_ARGUMENTS, distancesToDefault } from "../analyses/equity/firms";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { SAMPLE_FIRM } from "./samples/watchlist";
export const DISTANCE_TO_DEFAULT = declare({
  name: "DISTANCE_TO_DEFAULT",
  summary:
    "How many standard deviations a firm's assets are expected to end above its default point.",
  arguments: FIRM_ARGUMENTS,
  result: values(
    "The distance in standard deviations. The EDP is N(−distance). Ranges give one for each cell.",
  ),
  division: "rows",
  example: { formula: "=DISTANCE_TO_DEFAULT(3, 0.8, 10, 0.05)", arguments: () => SAMPLE_FIRM },
  run: distancesToDefault,
});
