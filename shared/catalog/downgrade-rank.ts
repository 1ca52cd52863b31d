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
      date: "The quoteDate, or else the day's commonest settlement.",
      rating:
        "An issuer whose bonds have several ratings is ranked in each by paper, and in the commonest by market.",
      rank: "Within the day and rating. 1 is the cheapest.",
      issuer: "As the table first spells it.",
      bonds: "How many of its bonds the score rests on.",
      score:
        "Higher is cheaper, and it is not a probability. For paper it is the bonds' mean deviation per year, per 100 of face. For market it is the log of the issuer's hazard over its rating's.",
      downgraded:
        "1 if the table shows them rated lower within a year, and 0 if it shows that they were " +
        "not. Otherwise it has no value.",
    },
  ),
  division: "table",
  example: {
    formula: "=DOWNGRADE_RANK(A1:I57)",
    arguments: () => ({ bonds: downgradeMarket(1) }),
  },
  run: rankByMethod,
});
