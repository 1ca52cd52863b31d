import { WHAT_IF_ARGUMENTS, equityWhatIf } from "../analyses/equity/equity-what-if";
import { declare } from "../engine/definition";
import { values } from "../engine/results";

export const EDP_WHAT_IF = declare({
  name: "EDP_WHAT_IF",
  summary:
    "A firm's default probability if its shares rise or fall. Asset volatility is held fixed, " +
    "so the shares become more volatile as they fall.",
  arguments: WHAT_IF_ARGUMENTS,
  result: values(
    "The default probability, or whatever the option output asks for. Ranges give one for " +
      "each cell.",
  ),
  division: "rows",
  example: {
    formula: "=EDP_WHAT_IF(3, 0.8, 10, 0.05, -0.3)",
    arguments: () => ({ equity: 3, equityVol: 0.8, debt: 10, rate: 0.05, equityChange: -0.3 }),
  },
  run: equityWhatIf,
});
