import { numbers } from "../engine/arguments";
import { Broadcast } from "../engine/broadcast";
import { declare } from "../engine/definition";
import { values } from "../engine/results";
import { neglog } from "../models/hybrid/neglog";
export const NEGLOG = declare({
  name: "NEGLOG",
  summary:
    "sign(x)·ln(1 + |x|): tames the tails of a financial ratio, and keeps its sign and order.",
  arguments: { x: numbers({ percentPast: Infinity }, "Any number, such as a financial ratio.") },
  result: values("A number, for each cell of x."),
  division: "rows",
  example: { formula: "=NEGLOG(-3)", arguments: () => ({ x: -3 }) },
  run({ x }, report, job) {
    const cells = new Broadcast([x], report, job);
    return cells.values(() => neglog(cells.number(x)));
  },
});
