import { expect, test } from "vitest";
import { searchFunctions } from "../../addin/pane/views/function-search";
import { SYNONYMS } from "../../addin/pane/views/synonyms";
import { CATALOG, SECTIONS } from "../../shared/catalog/catalog";
import { functionHelp, inEnglish } from "../../shared/engine/help";

const HELP = functionHelp(SECTIONS, inEnglish);
const found = (search) => searchFunctions(HELP, search).map(({ name }) => name);

test.each([
  ["VaR", "PORTFOLIO_LOSS"],
  ["value at risk", "PORTFOLIO_LOSS"],
  ["ＶａＲ", "PORTFOLIO_LOSS"],
  ["YTW", "BOND_ANALYTICS"],
  ["z-spread", "BOND_ANALYTICS"],
  ["points upfront", "CDS_UPFRONT"],
  ["P&L", "BOOK_WHAT_IF"],
  ["relative value", "RICH_CHEAP"],
  ["fallen angel", "DOWNGRADE_RANK"],
  ["gini", "ACCURACY_RATIO"],
  ["hazard_fit", "HAZARD_FIT"],
  ["割安", "RICH_CHEAP"],
  ["前日比", "HAZARD_HISTORY"],
  ["倒産確率", "EDP"],
])("%s finds %s first", (search, name) => {
  expect(found(search)[0]).toBe(name);
});

test("VaR is not the start of variance, but a word being typed still finds something", () => {
  expect(found("VaR")).not.toContain("FUNDING_RATIO");
  expect(found("upf")).toContain("CDS_UPFRONT");
});

test("every function has synonyms in English and in Japanese", () => {
  expect(Object.keys(SYNONYMS).sort()).toEqual(CATALOG.map(({ name }) => name).sort());
  for (const words of Object.values(SYNONYMS)) expect(words).toMatch(/[a-z].*[\u3040-\u9fff]/i);
});
