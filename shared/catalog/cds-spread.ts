import { CONTRACT_ARGUMENTS, cdsSpreads } from "../analyses/cds/conversions";
import { numbers } from "../engine/arguments";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { ANY_NUMBER } from "../tables/quantities";
import { SAMPLE_CDS_CONTRACT } from "./samples/cds";

export const CDS_SPREAD = declare({
  name: "CDS_SPREAD",
  summary: "Converts a CDS's upfront payment to its quoted spread, by the ISDA standard model.",
  arguments: {
    upfront: numbers(
      ANY_NUMBER,
      "The clean upfront that the buyer of protection pays, as a fraction of notional: 0.035 for 3.5 points.",
    ),
    ...CONTRACT_ARGUMENTS,
  },
  result: values(
    "The quoted spread as a fraction, such as 0.018 for 180 bp. Ranges give one for each cell.",
  ),
  division: "rows",
  example: {
    formula: '=CDS_SPREAD(0.035, 100, "5Y", "2025-03-20", 0.04)',
    arguments: () => ({ upfront: 0.035, ...SAMPLE_CDS_CONTRACT }),
  },
  run: cdsSpreads,
});
