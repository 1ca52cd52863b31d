import { HISTORY_ARGUMENTS } from "../analyses/downgrade/bond-history";
import { rankIssuers } from "../analyses/downgrade/ranking";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { downgradeMarket } from "./samples/downgrade-market";

export const DOWNGRADE_RANK = declare({
  name: "DOWNGRADE_RANK",
  summary:
    "Ranks each rating's issuers by how cheap their bonds are against their rating and industry, " +
    "likeliest downgrade first, on one day or through a history of days.",
  arguments: HISTORY_ARGUMENTS,
  result: rows(
    "A row for each issuer with enough bonds: by date, then rating, then rank. The example's " +
      "bonds are made up.",
    {
      date: "The quoteDate, or else the day's commonest settlement.",
      rating: "An issuer whose bonds have several ratings may be ranked in each.",
      rank: "Within the day and rating. 1 is the cheapest.",
      issuer: "As the table first spells it.",
      bonds: "How many of its bonds were fitted in this rating.",
      score: "Their mean deviation per year, per 100 of face. It is no probability.",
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
  run: rankIssuers,
});
