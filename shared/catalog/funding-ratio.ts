import { fundingRatios } from "../analyses/pension/funding";
import { numbers } from "../engine/arguments";
import { type Option, declare } from "../engine/definition";
import { choice, numberOption, options, withDefault } from "../engine/options";
import { values } from "../engine/results";
import { type Quantity, AMOUNT, PROBABILITY } from "../tables/quantities";

/** Simple, for one period. */
const RETURN: Quantity = { above: -1, percentPast: 1 };

function parameter(quantity: Quantity, fallback: number, help: string): Option<number> {
  return withDefault(numberOption(quantity, help), fallback);
}

/** The defaults are the left panel of the paper's figure 4. */
const ECONOMY_OPTIONS = {
  output: choice(
    ["ratio", "rate", "capital", "bondPrice", "liabilityValue"],
    "Which part of the equilibrium to return.",
  ),
  wealth: parameter(AMOUNT, 2000, "The investor's wealth at the start."),
  liability: parameter(AMOUNT, 500, "The expected pension due at the end."),
  bondPayoff: parameter(AMOUNT, 500, "The expected payoff of the bond."),
  roa: parameter(RETURN, 0.2, "The expected return on capital over the period, as a fraction."),
  timePreference: parameter(RETURN, 0.1, "The rate of time preference, as a fraction."),
  bondVariance: parameter({ atLeast: 0 }, 100, "The variance of the bond's payoff."),
  roaVariance: parameter({ above: 0 }, 0.04, "The variance of the return on capital."),
};

export const FUNDING_RATIO = declare({
  name: "FUNDING_RATIO",
  summary:
    "A pension's ratio of assets to liabilities in a stylised two-period model. It shows how " +
    "risk aversion and a bond-linked liability affect funding. It is not for valuing a real " +
    "scheme.",
  arguments: {
    riskAversion: numbers(
      { above: 0 },
      "Absolute risk aversion, per unit of money. Values from 0.00001 to 0.01 suit the default " +
        "amounts.",
    ),
    linkage: numbers(
      PROBABILITY,
      "How far the liability moves with the bond, from 0 to 1. A row of these against a column " +
        "of riskAversion gives a grid.",
    ),
    options: options(ECONOMY_OPTIONS, "bondVariance=10000; roaVariance=0.16"),
  },
  result: values(
    "The funding ratio, where 1 is fully funded, or whatever the option output asks for. " +
      "Ranges give one for each cell. The default economy is made up.",
  ),
  division: "rows",
  example: {
    formula: "=FUNDING_RATIO({0.00001; 0.001; 0.01}, {0, 0.5, 1})",
    arguments: () => ({ riskAversion: [[0.00001], [0.001], [0.01]], linkage: [[0, 0.5, 1]] }),
  },
  run: fundingRatios,
});
