import type { TableRecord } from "../../shared/engine/reply";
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
  /** Adds the line y = x, which a score that knows nothing would give. */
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
  BOND_PRICE: [
    { title: "Cheap (+) and rich (−), in basis points", kind: "bars", x: "id", y: ["cheapnessBp"] },
  ],
  LOSS_DEVIATION: [
    { title: "Deviations through time", kind: "lines", x: "date", y: ["perYear"], by: ["id"] },
    { title: "Deviation per year to maturity", kind: "bars", x: "id", y: ["perYear"] },
  ],
  DOWNGRADE_RANK: [
    { title: "Deviations through time", kind: "lines", x: "date", y: ["score"], by: ["issuer"] },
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
    const name = [...new Set(recipe.by?.map((column) => record[column] || []).flat())].join(" · ");
    (groups.get(name) ?? groups.set(name, []).get(name))?.push(row);
  });
  const series = [...groups].flatMap(([name, rows]) =>
    recipe.y.map((y) => ({ name: recipe.y.length > 1 || !name ? y : name, y, rows })),
  );
  // One point, or one level such as a fixed recovery, is better read from the table.
  const levels = new Set(series.flatMap(({ rows, y }) => rows.map((row) => records[row][y])));
  return levels.size > 1 && series.some(({ rows }) => rows.length > 1) ? series : [];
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

/** Twelve that can be told apart, on white and on near-black. */
export const SERIES_COLOURS = [
  "#2f7ed8",
  "#e8770e",
  "#2ca05a",
  "#d9434e",
  "#9467d0",
  "#14a3b5",
  "#c49a06",
  "#d667b3",
  "#8a8f98",
  "#a5693f",
  "#7fa821",
  "#5f6fe8",
];
