import { once } from "../../shared/base/once";
import { sharedText } from "./real-data";

export const US_PANEL = "data/us-bankruptcy-1999-2018/panel.csv";

const FEATURES = ["profitability", "leverage", "workingCapital", "retained", "marketCover", "size"];

/** The first four features are raw ratios, for the model to transform. */
export const US_OPTIONS = { neglog: FEATURES.slice(0, 4) };

/** The US bankruptcy panel with its six usual features, as rows under a header. */
export const usPanel = once(() => {
  const [header, ...lines] = sharedText(US_PANEL).trim().split(/\r?\n/);
  const names = header.split(",");
  const rows = lines.map((line) => {
    const cells = line.split(",");
    const item = (name) => Number(cells[names.indexOf(name)]);
    const assets = item("totalAssets");
    return [
      cells[0],
      item("year"),
      item("default"),
      item("netIncome") / assets,
      item("totalLiabilities") / assets,
      (item("currentAssets") - item("currentLiabilities")) / assets,
      item("retainedEarnings") / assets,
      Math.log(item("marketValue") / item("totalLiabilities")),
      Math.log(assets),
    ];
  });
  return [["firm", "year", "default", ...FEATURES], ...rows];
});

/** The same with 18 more ratios, which makes 24 features. */
export const wideUsPanel = once(() => {
  const [header, ...lines] = sharedText(US_PANEL).trim().split(/\r?\n/);
  const names = header.split(",");
  const ratios = [
    ...[
      "currentAssets",
      "costOfGoodsSold",
      "depreciation",
      "ebitda",
      "inventory",
      "receivables",
      "marketValue",
      "sales",
      "longTermDebt",
      "ebit",
      "grossProfit",
      "currentLiabilities",
      "operatingExpenses",
    ].map((amount) => [amount, "totalAssets"]),
    ...["ebitda", "netIncome", "sales", "currentLiabilities"].map((amount) => [
      amount,
      "totalLiabilities",
    ]),
    ["netIncome", "marketValue"],
  ];
  const more = lines.map((line) => {
    const cells = line.split(",");
    const item = (name) => Number(cells[names.indexOf(name)]);
    return ratios.map(([above, below]) => item(above) / item(below));
  });
  const moreNames = ratios.map((pair) => pair.join("Over"));
  return usPanel().map((row, index) => [...row, ...(index === 0 ? moreNames : more[index - 1])]);
});
