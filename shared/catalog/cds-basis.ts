import { BOND_DETAILS } from "../analyses/bonds/bond-details";
import { ASSUMPTION_OPTIONS, SCHEDULES_ARGUMENT } from "../analyses/bonds/term-arguments";
import { cdsBases } from "../analyses/cds/bond-basis";
import { CDS_MODEL_OPTIONS } from "../analyses/hazard/cds-options";
import { REQUIRED_RATES_ARGUMENT } from "../analyses/hazard/rates";
import { table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { choice, numberOption, options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../engine/table-options";
import { RECOVERY } from "../tables/quantities";
import { SAMPLE_BASIS_BONDS, SAMPLE_CDS_QUOTES } from "./samples/cds";

export const CDS_BASIS = declare({
  name: "CDS_BASIS",
  summary:
    "The CDS-bond basis: the issuer's CDS spread to each bond's maturity, less the CDS spread that " +
    "the bond's price implies. Negative means that the bond is cheap.",
  arguments: {
    bonds: table(
      "A table with its header: issuer, coupon (percent), maturity, price (clean) and settlement. It may add any column that BOND_ANALYTICS takes, and seniority.",
      ["bonds"],
    ),
    quotes: table(
      "CDS quotes under the bonds' issuers or tickers: issuer, tenor and spread (or upfront and coupon), or one row per issuer, with tenor columns such as 5Y.",
      ["cds"],
    ),
    rates: REQUIRED_RATES_ARGUMENT,
    options: options(
      {
        recovery: numberOption(
          RECOVERY,
          "The share of face that senior debt recovers. By default that of the quotes, or else 0.4.",
        ),
        ...CDS_MODEL_OPTIONS,
        cdsModel: choice(
          ["isda", "simple"],
          "isda is the ISDA standard model, and simple pays premiums at exact quarters.",
        ),
        ...ASSUMPTION_OPTIONS,
        ...READING_OPTIONS,
        ...OUTPUT_OPTIONS,
      },
      "recovery=0.3",
    ),
    schedules: SCHEDULES_ARGUMENT,
  },
  result: rows(
    "A row for each bond. Spreads are in basis points.",
    {
      id: "The bond's id, or its row number if it has none.",
      issuer: BOND_DETAILS.issuer,
      maturity: BOND_DETAILS.maturity,
      cdsSpreadBp: "The issuer's par CDS spread to the bond's maturity.",
      bondSpreadBp:
        "The par CDS spread that the bond's price implies, found by shifting the issuer's hazard " +
        "curve until it reprices the bond.",
      basisBp: "cdsSpreadBp − bondSpreadBp. Negative means that the bond is cheap.",
    },
    BOND_DETAILS,
  ),
  example: {
    formula: "=CDS_BASIS(A1:F4, H1:L3, 0.04)",
    arguments: () => ({ bonds: SAMPLE_BASIS_BONDS, quotes: SAMPLE_CDS_QUOTES, rates: 0.04 }),
  },
  run: cdsBases,
});
