import type { TableRecord } from "../../../../shared/engine/reply";
import { matchRating } from "../../../../shared/tables/ratings";
import { PLAIN_COLOUR, SERIES_COLOURS, UNRATED_COLOUR, coloursOf } from "../../../charts/colours";
import type { ChartCurve, ChartPoint } from "../../../charts/scatter-layout";
import { scaleOf } from "../../../language/format";

// From the catalogue's rows to the dots and lines of the Market chart.

const MILLISECONDS_PER_YEAR = 365 * 86_400_000;

export interface BondPoint extends ChartPoint {
  record: TableRecord;
}

/** The bonds of one fitted curve: a rating's, or an unrated issuer's. */
export interface Group {
  name: string;
  colour: string;
  points: BondPoint[];
  /** Its rows of HAZARD_CURVE. */
  curve: TableRecord[];
}

export interface Grouped {
  groups: Group[];
  /** Every bond that has a spread and a maturity. */
  points: BondPoint[];
}

export function byCredit(curves: readonly TableRecord[]): Map<string, TableRecord[]> {
  const rows = new Map<string, TableRecord[]>();
  for (const record of curves) {
    const credit = String(record.credit);
    (rows.get(credit) ?? rows.set(credit, []).get(credit))?.push(record);
  }
  return rows;
}

/** Unrated issuers are drawn with their curves only if they are few enough to tell apart. */
export function groupBonds(
  bonds: readonly TableRecord[],
  curves: readonly TableRecord[],
  settlement: string,
): Grouped {
  const all = [...byCredit(curves)];
  const rated = all.filter(([, [{ rating }]]) => rating);
  const drawn = rated.length > 0 || all.length > SERIES_COLOURS.length ? rated : all;
  const names = drawn.map(([name]) => name);
  const colours = coloursOf(names);
  const groups = drawn.map(([name, curve], i): Group => ({
    name,
    curve,
    colour: colours[i],
    points: [],
  }));

  const places = new Map<string, number>();
  const groupOf = ({ rating, issuer }: TableRecord): Group | undefined => {
    if (rated.length === 0 && groups.length === 1) return groups[0];
    const key = String((rated.length > 0 ? rating : issuer) ?? "");
    if (!places.has(key)) places.set(key, names.indexOf(matchRating(key, names, true) ?? ""));
    return groups[places.get(key) ?? -1];
  };
  const points = bonds.flatMap((record) => {
    const x =
      (Date.parse(String(record.maturity)) - Date.parse(settlement)) / MILLISECONDS_PER_YEAR;
    if (typeof record.oasBp !== "number" || Number.isNaN(x)) return [];
    const group = groupOf(record);
    const colour = group?.colour ?? (groups.length > 0 ? UNRATED_COLOUR : PLAIN_COLOUR);
    const { oasBp: y, cheapToIssuerBp: gap } = record;
    const point = { x, y, colour, record, fair: typeof gap === "number" ? y - gap : undefined };
    group?.points.push(point);
    return point;
  });
  return { groups, points };
}

/** A curve's par spreads, no further than a little beyond its own bonds. */
export function curveOver(
  name: string,
  colour: string,
  rows: readonly TableRecord[],
  points: readonly ChartPoint[],
): ChartCurve {
  const first = points.reduce((least, { x }) => Math.min(least, x), Infinity);
  const last = points.reduce((most, { x }) => Math.max(most, x), 0);
  const all = rows.flatMap(({ tenor, cdsSpread }) =>
    typeof cdsSpread === "number" ? { x: Number(tenor), y: cdsSpread * scaleOf("cdsSpread") } : [],
  );
  const spanning = all.filter(
    (_, i) => (all[i + 1]?.x ?? Infinity) > first && (all[i - 1]?.x ?? 0) < last,
  );
  return { name, colour, points: spanning };
}
