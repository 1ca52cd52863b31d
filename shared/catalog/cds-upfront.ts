import { CONTRACT_ARGUMENTS, cdsUpfronts } from "../analyses/cds/conversions";
import { numbers } from "../engine/arguments";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { ANY_NUMBER } from "../tables/quantities";
import { SAMPLE_CDS_CONTRACT } from "./samples/cds";

export const CDS_UPFRONT = declare({
  name: "CDS_UPFRONT",
  summary: "Converts a CDS's quoted spread to its upfront payment, by the ISDA standard model.",
  arguments: {
    spread: numbers(
      ANY_NUMBER,
      "The quoted spread, in basis points (180) or as a fraction (0.018). A bare number above 2 is in basis points.",
    ),
    ...CONTRACT_ARGUMENTS,
  },
  result: values(
    "The clean upfront that the buyer of protection pays, as a fraction of notional. Ranges " +
      "give one for each cell.",
  ),
  division: "rows",
  example: {
    formula: '=CDS_UPFRONT(180, 100, "5Y", "2025-03-20", 0.04)',
    arguments: () => ({ spread: 180, ...SAMPLE_CDS_CONTRACT }),
  },
  run: cdsUpfronts,
});
