import { expect, test } from "vitest";
import { findFunction } from "../../../shared/catalog/catalog";
import { applicableOptions } from "../../../shared/engine/applicable-options";
import { result } from "../../support/calls";

test.each([
  ["EDP_SERIES", ["window", "rateUnit", "dateOrder"], ["dayCount", "settlement", "spreadUnit"]],
  ["FORBEARANCE_FIT", ["breaks", "rateUnit"], ["couponUnit", "quoteDate"]],
  ["PORTFOLIO_LOSS", ["correlation", "map", "decimalMark"], ["frequency", "dateSystem"]],
  ["PD_PREDICT", ["columns", "dateOrder"], ["rateUnit", "marketValue"]],
  ["CDS_PRICE", ["tradeDate", "spreadUnit", "currency", "rateUnit"], ["dayCount", "marketValue"]],
  ["BOND_YIELD", ["settlement", "dayCount", "couponUnit"], ["rateUnit"]],
  ["RATE_CURVE", ["quoteDate", "rateUnit", "dayCount"], []],
  ["HAZARD_CURVE", ["rateUnit", "spreadUnit", "yieldUnit"], []],
  ["BOOK_RISK", ["by", "dayCount", "spreadUnit"], ["rateUnit"]],
])("the help of %s lists %j, and not %j", (name, listed, unlisted) => {
  const names = Object.keys(applicableOptions(findFunction(name)));
  expect(names).toEqual(expect.arrayContaining(listed));
  expect(names.filter((one) => unlisted.includes(one))).toEqual([]);
});

test("an option that is not listed is still accepted", () => {
  const positions = "exposure,pd\n100,0.02";
  const [{ expectedLoss }] = result("PORTFOLIO_LOSS", { positions, options: "dayCount=30/360" });
  expect(expectedLoss).toBeWithin(1e-12, 2);
});
