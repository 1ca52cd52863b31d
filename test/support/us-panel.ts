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
