import type { TableRecord } from "../../shared/engine/reply";
import { nameOf } from "../language/columns";
import type { Phrase } from "../language/language";

/** How to draw a result's columns. The pane's charts and Excel's own both follow it. */
export interface Recipe {
  title: Phrase;
  /** "lines" and "points" have a number or a date in x, and "bars" a name. */
  kind: "lines" | "points" | "bars";
  x: string;
  y: string[];
  /** A series for each value of these columns. */
  by?: string[];
  band?: [low: string, high: string];
  /** Adds the line y = x, which marks a score that knows nothing, or a forecast that is right. */
  hasDiagonal?: boolean;
  isLogarithmic?: boolean;
}

const byCredit = { kind: "lines", x: "tenor", by: ["credit", "rating"] } satisfies Partial<Recipe>;
const caught = { kind: "lines", y: ["captured"], hasDiagonal: true } satisfies Partial<Recipe>;

export const RECIPES: Record<string, Recipe[]> = {
  EDP_SERIES: [
    {
      title: "Default probability through time",
      kind: "lines",
      x: "date",
      y: ["edp"],
      by: ["firm"],
    },
  ],
  FORBEARANCE_FIT: [
    {
      title: "Misfit by forbearance",
      kind: "lines",
      x: "forbearance",
      y: ["sumOfSquares"],
      by: ["group"],
      isLogarithmic: true,
    },
  ],
  CAP_CURVE: [
    { title: "CAP curve", x: "population", ...caught },
    { title: "ROC curve", x: "falseAlarms", ...caught },
  ],
  THRESHOLD_TABLE: [
    { title: "Errors by threshold", kind: "lines", x: "threshold", y: ["typeI", "typeII"] },
  ],
  PD_CALIBRATION: [
    {
      title: "Observed against predicted default rates",
      kind: "points",
      x: "meanPd",
      y: ["defaultRate"],
      band: ["low", "high"],
      hasDiagonal: true,
    },
  ],
  PD_CURVE: [
    {
      title: "Cumulative default probability",
      kind: "lines",
      x: "horizon",
      y: ["cumulative"],
      by: ["firm"],
    },
  ],
  PD_TERM: [
    {
      title: "Cumulative default probability",
      kind: "lines",
      x: "period",
      y: ["cumulative"],
      by: ["firm"],
    },
  ],
  LOSS_DISTRIBUTION: [
    {
      title: "Loss distribution",
      kind: "lines",
      x: "loss",
      y: ["probability"],
      isLogarithmic: true,
    },
    { title: "Chance of losing no more than this", kind: "lines", x: "loss", y: ["cumulative"] },
  ],
  RISK_CONTRIBUTIONS: [
    {
      title: "Contributions to expected shortfall",
      kind: "bars",
      x: "id",
      y: ["expectedShortfall"],
    },
  ],
  BOND_YIELD: [{ title: "Yield by duration", kind: "points", x: "duration", y: ["yield"] }],
  HAZARD_CURVE: [
    { title: "Par spread by maturity", y: ["cdsSpread"], ...byCredit },
    {
      title: "Cumulative default probability",
      y: ["defaultProbability"],
      band: ["low", "high"],
      ...byCredit,
    },
    { title: "Hazard", y: ["hazard"], ...byCredit },
    { title: "Recovery", y: ["recovery"], ...byCredit },
  ],
  RATE_CURVE: [
    { title: "Zero and forward rates", kind: "lines", x: "tenor", y: ["zeroRate", "forwardRate"] },
  ],
  BOND_PRICE: [{ title: "Cheap (+) and rich (−)", kind: "bars", x: "id", y: ["cheapnessBp"] }],
  BOND_ANALYTICS: [
    { title: "OAS by spread duration", kind: "points", x: "spreadDuration", y: ["oasBp"] },
  ],
  RICH_CHEAP: [
    {
      title: "Cheap (+) and rich (−) to the issuer",
      kind: "bars",
      x: "id",
      y: ["cheapToIssuerBp"],
    },
  ],
  HAZARD_HISTORY: [
    {
      title: "Spreads through time",
      kind: "lines",
      x: "date",
      y: ["spreadBp"],
      by: ["credit", "tenor"],
    },
  ],
  CDS_BASIS: [{ title: "CDS-bond basis", kind: "bars", x: "id", y: ["basisBp"] }],
  BOOK_RISK: [{ title: "CS01", kind: "bars", x: "name", y: ["cs01"] }],
  BOOK_WHAT_IF: [{ title: "P&L by scenario", kind: "bars", x: "scenario", y: ["pnl"] }],
  LOSS_DEVIATION: [
    { title: "Deviations through time", kind: "lines", x: "date", y: ["perYear"], by: ["id"] },
    { title: "Deviation per year to maturity", kind: "bars", x: "id", y: ["perYear"] },
  ],
  DOWNGRADE_RANK: [
    { title: "Scores through time", kind: "lines", x: "date", y: ["score"], by: ["issuer"] },
    { title: "Downgrade score", kind: "bars", x: "issuer", y: ["score"] },
  ],
};

export interface Series {
  name: string;
  /** The column that it draws. */
  y: string;
  /** Its records, by their place in the result. */
  rows: number[];
}

/** The series that have something to draw. Bars of a dated result are those of its last day. */
export function seriesOf(recipe: Recipe, records: readonly TableRecord[]): Series[] {
  const lastDay = records.findLast(({ date }) => date)?.date;
  const groups = new Map<string, number[]>();
  records.forEach((record, row) => {
    const hasPoint = recipe.y.some((y) => typeof record[y] === "number");
    if (!hasPoint || (record[recipe.x] ?? null) === null) return;
    if (recipe.kind === "bars" && record.date !== lastDay) return;
    // A total would dwarf its parts.
    if (row === records.length - 1 && [record[recipe.x], record.group].includes("Total")) return;
    const name = [...new Set(recipe.by?.map((column) => record[column] || []).flat())].join(" · ");
    (groups.get(name) ?? groups.set(name, []).get(name))?.push(row);
  });
  const series = [...groups].flatMap(([name, rows]) =>
    recipe.y.map((y) => ({ name: recipe.y.length > 1 || !name ? nameOf(y) : name, y, rows })),
  );
  // One point, or one level such as a fixed recovery, is better read from the table.
  const levels = new Set(series.flatMap(({ rows, y }) => rows.map((row) => records[row][y])));
  // So is a line through one date.
  const places = ({ rows }: Series): number =>
    recipe.kind === "lines" ? new Set(rows.map((row) => records[row][recipe.x])).size : rows.length;
  return levels.size > 1 && series.some((one) => places(one) > 1) ? series : [];
}

/** At most `count` series, in their order: those that end highest. */
export function highestSeries(
  series: readonly Series[],
  records: readonly TableRecord[],
  count: number,
): Series[] {
  const end = ({ rows, y }: Series): number => Number(records[rows[rows.length - 1]][y]);
  const kept = new Set([...series].sort((a, b) => end(b) - end(a)).slice(0, count));
  return series.filter((one) => kept.has(one));
}
