import uPlot from "uplot";
import plotStyles from "uplot/dist/uPlot.min.css";
import type { ResultValue, TableRecord } from "../../shared/engine/reply";
import { unitOf } from "../language/columns";
import { scaleOf } from "../language/format";
import type { Recipe, Series } from "./recipes";

// Loaded when the first chart is drawn.

document.head.append(Object.assign(document.createElement("style"), { textContent: plotStyles }));

export interface Drawing {
  recipe: Recipe;
  series: readonly Series[];
  colours: readonly string[];
  records: readonly TableRecord[];
  xLabel: string;
  /** Told of each series' record under the pointer, or of undefined when it leaves. */
  onPoint: (rows: (number | undefined)[] | undefined) => void;
}

const HEIGHT = 230;
const FONT = `11px ${getComputedStyle(document.body).fontFamily}`;
const MAX_MARKED_POINTS = 30;

/** A log axis stops this far below its peak: the rest is rounding. */
const LOG_RANGE = 1e-6;

/** Draws into the element, and follows its width. Gives the function that removes the chart. */
export function draw(element: HTMLElement, drawing: Drawing): () => void {
  const { recipe, series, records } = drawing;
  const isDated = series.every(({ rows }) => isIsoDate(records[rows[0]][recipe.x]));
  const { xs, rowsAt } = align(drawing);
  const column = (name: string, rows: (number | undefined)[]): (number | null)[] =>
    rows.map((row) => {
      const value = row === undefined ? null : records[row][name];
      return typeof value === "number" && (value > 0 || !recipe.isLogarithmic) ? value : null;
    });

  const style = getComputedStyle(element);
  const [ink, rule] = ["--muted", "--rule"].map((name) => style.getPropertyValue(name));
  const data: (number | null)[][] = [xs];
  const lines: uPlot.Series[] = [{}];
  const bands: uPlot.Band[] = [];
  const add = (values: (number | null)[], line: uPlot.Series): number => {
    data.push(values);
    return lines.push({ spanGaps: true, points: { show: false }, ...line }) - 1;
  };

  series.forEach(({ y, rows }, index) => {
    const stroke = drawing.colours[index];
    const isScatter = recipe.kind === "points";
    const points = { show: isScatter || rows.length <= MAX_MARKED_POINTS, size: 5, fill: stroke };
    add(column(y, rowsAt[index]), {
      stroke,
      width: 2,
      points,
      ...(isScatter && { paths: () => null }),
    });
    if (recipe.band === undefined) return;
    const edge = { stroke: "transparent" };
    const [low, high] = recipe.band.map((name) => add(column(name, rowsAt[index]), edge));
    bands.push({ series: [high, low], fill: `${stroke}${series.length > 5 ? "14" : "2e"}` });
  });
  if (recipe.hasDiagonal) add(xs, { stroke: ink, width: 1, dash: [4, 4] });

  const axis = {
    stroke: ink,
    font: FONT,
    grid: { stroke: rule, width: 1 },
    ticks: { show: false },
  };
  const plot = new uPlot(
    {
      width: element.clientWidth,
      height: HEIGHT,
      padding: [10, 16, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false } },
      tzDate: (seconds) => uPlot.tzDate(new Date(1000 * seconds), "UTC"),
      scales: { x: { time: isDated }, y: yScale(recipe) },
      series: lines,
      bands,
      axes: [
        {
          ...axis,
          size: 26,
          ...(isDated
            ? { space: 70, values: dateTicks }
            : { label: drawing.xLabel, labelFont: FONT, labelSize: 16, values: ticksOf(recipe.x) }),
        },
        {
          ...axis,
          size: (plot, labels) => widthOfLabels(plot, labels),
          values: ticksOf(recipe.y[0]),
          ...(recipe.isLogarithmic && {
            filter: powersOfTen,
            grid: { ...axis.grid, filter: powersOfTen },
          }),
        },
      ],
      hooks: {
        setCursor: [
          ({ cursor: { idx } }) =>
            drawing.onPoint(typeof idx === "number" ? rowsAt.map((rows) => rows[idx]) : undefined),
        ],
      },
    },
    data as uPlot.AlignedData,
    element,
  );
  const resizing = new ResizeObserver(() => {
    plot.setSize({ width: element.clientWidth, height: HEIGHT });
  });
  resizing.observe(element);
  return () => {
    resizing.disconnect();
    plot.destroy();
  };
}

/** One rising list of x for all the series, and each one's record at each. An x may come twice. */
function align({ recipe, series, records }: Drawing): {
  xs: number[];
  rowsAt: (number | undefined)[][];
} {
  const points = series.flatMap(({ rows }, index) => {
    const seen = new Map<number, number>();
    return rows.map((row, place) => {
      const x = positionOf(records[row][recipe.x]) ?? place + 1;
      const repeat = seen.get(x) ?? 0;
      seen.set(x, repeat + 1);
      return { x, repeat, index, row };
    });
  });
  points.sort((a, b) => a.x - b.x || a.repeat - b.repeat);
  const xs: number[] = [];
  const rowsAt = series.map((): (number | undefined)[] => []);
  points.forEach(({ x, repeat, index, row }, i) => {
    if (i === 0 || x !== points[i - 1].x || repeat !== points[i - 1].repeat) {
      xs.push(x);
      for (const rows of rowsAt) rows.push(undefined);
    }
    rowsAt[index][xs.length - 1] = row;
  });
  return { xs, rowsAt };
}

function isIsoDate(value: ResultValue): value is string {
  return typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value);
}

/** Undefined for a label, such as 2024Q1, which is drawn by its place. */
function positionOf(value: ResultValue): number | undefined {
  if (isIsoDate(value)) return Date.parse(value) / 1000;
  return Number.isFinite(Number(value)) ? Number(value) : undefined;
}

function yScale({ isLogarithmic, kind }: Recipe): uPlot.Scale {
  if (isLogarithmic) {
    return {
      distr: 3,
      range: (_, low, high) => uPlot.rangeLog(Math.max(low, LOG_RANGE * high), high, 10, true),
    };
  }
  if (kind === "points") return {};
  return {
    range: (_, low, high) => uPlot.rangeNum(Math.min(0, low), Math.max(0, high), 0.05, true),
  };
}

function powersOfTen(_: uPlot, ticks: number[]): (number | null)[] {
  const isPower = (tick: number): boolean =>
    Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) < 1e-9;
  return ticks.map((tick) => (isPower(tick) ? tick : null));
}

/** Wide enough for the longest, since a safe firm's probabilities have many digits. */
function widthOfLabels({ ctx }: uPlot, labels: string[] | null): number {
  ctx.save();
  ctx.font = FONT;
  const widths = (labels ?? []).map((label) => ctx.measureText(label ?? "").width);
  ctx.restore();
  return Math.ceil(Math.max(24, ...widths)) + 12;
}

const TICK_FORMAT = new Intl.NumberFormat("en-US", {
  maximumSignificantDigits: 4,
  notation: "compact",
});

function ticksOf(column: string): (plot: uPlot, ticks: (number | null)[]) => string[] {
  const sign = unitOf(column) === "percent" ? "%" : "";
  const write = (tick: number): string => {
    if (["period", "horizon"].includes(column)) return Number.isInteger(tick) ? String(tick) : "";
    const shown = tick * scaleOf(column);
    const isTiny = shown !== 0 && Math.abs(shown) < 1e-4;
    return (
      (isTiny ? Number(shown.toPrecision(3)).toExponential() : TICK_FORMAT.format(shown)) + sign
    );
  };
  return (_, ticks) => ticks.map((tick) => (tick === null ? "" : write(tick)));
}

const [MONTH_SECONDS, YEAR_SECONDS] = [28 * 86_400, 365 * 86_400];

/** As in the table, which reads alike in every language. */
function dateTicks(_: uPlot, ticks: number[]): string[] {
  const step = ticks[1] - ticks[0];
  const length = step >= YEAR_SECONDS ? 4 : step >= MONTH_SECONDS ? 7 : 10;
  return ticks.map((tick) => new Date(1000 * tick).toISOString().slice(0, length));
}
