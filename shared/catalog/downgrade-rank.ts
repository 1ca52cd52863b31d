import { HISTORY_ARGUMENTS } from "../analyses/downgrade/bond-history";
import { DOWNGRADE_OPTIONS } from "../analyses/downgrade/fit-options";
import { RATES_ARGUMENT } from "../analyses/hazard/rates";
import { rankByMethod } from "../analyses/relative-value/market-ranking";
import { declare } from "../engine/definition";
import { choice, options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS } from "../engine/table-options";
import { downgradeMarket } from "./samples/downgrade-market";

export const DOWNGRADE_RANK = declare({
  name: "DOWNGRADE_RANK",
  summary:
    "Ranks each rating's issuers by how cheap their bonds are for that rating, likeliest downgrade " +
    'first, on one day or through a history. "method=market" ranks every issuer.',
  arguments: {
    ...HISTORY_ARGUMENTS,
    options: options(
      {
        method: choice(
          ["paper", "market"],
          "paper is Tsuda's model, which needs several bonds for each issuer and industry. market " +
            "scores every rated issuer by its factor in HAZARD_FIT.",
        ),
        ...DOWNGRADE_OPTIONS,
        ...OUTPUT_OPTIONS,
      },
      "method=market",
    ),
    rates: {
      ...RATES_ARGUMENT,
      help: "For the market method, risk-free rates in place of government bonds, in any form that HAZARD_FIT takes.",
    },
  },
  result: rows(
    "A row for each issuer with enough bonds: by date, then rating, then rank. The example's " +
      "bonds are made up.",
    {
      date: "The quoteDate, or else the day's most common settlement date.",
      rating:
        "The rating in which it is ranked. If its bonds have several, the paper method ranks it " +
        "in each, and the market method in the most common.",
      rank: "Its rank within the day and rating. 1 is the cheapest.",
      issuer: "The issuer's name, as the table first spells it.",
      bonds: "The number of its bonds behind the score.",
      score:
        "Higher means cheaper. It is not a probability. Under paper it is the bonds' mean " +
        "deviation per year, per 100 of face. Under market it is the log of the issuer's hazard " +
        "rate divided by its rating's.",
      downgraded:
        "1 if the table shows a lower rating within a year, and 0 if it shows none. It has no " +
        "value if the table does not cover that year.",
    },
  ),
  division: "table",
  example: {
    formula: "=DOWNGRADE_RANK(A1:I57)",
    arguments: () => ({ bonds: downgradeMarket(1) }),
  },
  run: rankByMethod,
});
