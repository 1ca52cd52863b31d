import { CDS_OPTIONS, TRADE_DATE_OPTION } from "../analyses/cds/options";
import { cdsPrices } from "../analyses/cds/trade-prices";
import { REQUIRED_RATES_ARGUMENT } from "../analyses/hazard/rates";
import { optional, table } from "../engine/arguments";
import { declare } from "../engine/definition";
import { model } from "../engine/model-arguments";
import { options } from "../engine/options";
import { rows } from "../engine/results";
import { OUTPUT_OPTIONS } from "../engine/table-options";
import { SAMPLE_CDS_TRADES, SAMPLE_SWAP_RATES } from "./samples/cds";

export const CDS_PRICE = declare({
  name: "CDS_PRICE",
  summary:
    "Values standard CDS trades by the ISDA standard model: the cash to settle, and the risk to spread, rates, recovery and default.",
  arguments: {
    trades: table(
      "A table with its header: maturity (a date or a tenor), coupon, and spread or upfront; " +
        "optionally id, issuer, tradeDate, notional (10,000,000), side (buy or sell protection), recovery (0.4) and currency.",
      ["cds"],
      ["bonds", "unpriced bonds"],
    ),
    rates: REQUIRED_RATES_ARGUMENT,
    options: options(
      { tradeDate: TRADE_DATE_OPTION, ...CDS_OPTIONS, ...OUTPUT_OPTIONS },
      "tradeDate=2025-06-20",
    ),
    model: optional(
      model(
        "The whole result of HAZARD_FIT, such as H1#. Each trade is then valued on its issuer's curve, and needs no spread or upfront.",
      ),
    ),
  },
  result: rows("A row for each trade. Money is in the unit of the notional.", {
    id: "The trade's id, or else its issuer or its row.",
    maturity: "The last day of protection.",
    spreadBp: "The quoted spread, in basis points. With a model, the par spread on its curve.",
    upfront: "The clean upfront that the buyer of protection pays, as a fraction of notional.",
    price: "The price of the contract as if it were a bond: 100 × (1 − upfront).",
    principal: "The upfront amount that the holder pays. A negative amount is received.",
    accrued: "The accrued premium, as the holder pays it. A buyer receives it, so it is negative.",
    cash: "principal + accrued: what the holder pays three business days after the trade.",
    riskyAnnuity:
      "The risky annuity (RPV01): the clean value of a premium of 1 a year on a notional of 1.",
    cs01: "The holder's gain when the spread rises one basis point.",
    ir01: "The holder's gain when every quoted rate rises one basis point, at the same spread.",
    recovery01: "The holder's gain when recovery rises one point, at the same spread.",
    jumpToDefault:
      "The holder's gain on default today: for a buyer, the loss covered less principal.",
    defaultProbability: "The risk-neutral probability of default by maturity.",
  }),
  example: {
    formula: "=CDS_PRICE(A1:H4, J1:K10)",
    arguments: () => ({ trades: SAMPLE_CDS_TRADES, rates: SAMPLE_SWAP_RATES }),
  },
  run: cdsPrices,
});
