export interface Position {
  x: number;
  y: number;
}

export interface ChartPoint extends Position {
  colour: string;
  /** The y that a model gives it, which a tick marks while it is in focus. */
  fair?: number;
}

export interface ChartCurve {
  name: string;
  colour: string;
  points: readonly Position[];
}

export interface Axis {
  low: number;
  high: number;
  ticks: number[];
  /** In pixels. */
  place: (value: number) => number;
}

/** A point is off the scale if it lies this much of the bulk's span beyond the bulk. */
const OUTLIER_MARGIN = 0.35;

/** The share of the points, at each end, that are not the bulk. */
const TAIL = 0.02;

/**
 * An axis through zero that holds all but the far outliers, since one distressed or century bond
 * would otherwise flatten the rest.
 *
 * @param kept Values that must be on the scale.
 */
export function axisOf(
  values: readonly number[],
  kept: readonly number[],
  [from, to]: readonly [number, number],
  pixelsPerTick: number,
): Axis {
  const rising = Float64Array.from([0, ...values]).sort();
  const skipped = Math.floor(TAIL * rising.length);
  const [bulkLow, bulkHigh] = [rising[skipped], rising[rising.length - 1 - skipped]];
  const margin = OUTLIER_MARGIN * (bulkHigh - bulkLow);
  const least = Math.min(0, rising.find((value) => value >= bulkLow - margin) ?? 0, ...kept);
  const most = Math.max(1, rising.findLast((value) => value <= bulkHigh + margin) ?? 0, ...kept);

  const room = 0.03 * (most - least);
  const [low, high] = [least < 0 ? least - room : 0, most + room];
  const step = roundStep(((high - low) * pixelsPerTick) / Math.abs(to - from));
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
  const place = (value: number): number => from + ((to - from) * (value - low)) / (high - low);
  return { low, high, ticks, place };
}

/** The first of 1, 2, 5, 10, 20 and so on that is no smaller. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
}

export function isOnScale({ low, high }: Axis, value: number): boolean {
  return value >= low && value <= high;
}

/** In pixels, with a value that is off the scale put on the edge. */
export function clamped({ low, high, place }: Axis, value: number): number {
  return place(Math.min(high, Math.max(low, value)));
}
