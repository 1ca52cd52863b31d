import type { ComponentChildren, JSX, RefObject } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import {
  type Axis,
  type ChartCurve,
  type ChartPoint,
  type Position,
  axisOf,
  clamped,
  isOnScale,
} from "../../../charts/scatter-layout";
import { t } from "../../../language/language";

const MARGIN = { top: 24, right: 10, bottom: 22, left: 38 };

/** How near the pointer must be to a dot, in pixels. */
const REACH = 14;

interface Props<Point> {
  title: string;
  xLabel: string;
  yLabel: string;
  points: readonly Point[];
  curves: readonly ChartCurve[];
  /** Drawn over the rest, which fade. */
  focus?: { points: readonly Point[]; curve?: ChartCurve; point?: Point };
  tooltip: (point: Point) => ComponentChildren;
  onPick: (point: Point | undefined) => void;
}

/** Thousands of dots with their curves. Each colour is one path, so the page stays light. */
export function Scatter<Point extends ChartPoint>(props: Props<Point>): JSX.Element {
  const { title, points, curves, focus, tooltip, onPick } = props;
  const element = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(element);
  const [pointed, setPointed] = useState<Point>();
  const clip = useId();

  const [xAxis, yAxis] = useMemo(() => {
    const along = (side: keyof Position, pixels: [number, number], spacing: number): Axis =>
      axisOf(
        points.map((point) => point[side]),
        focus?.points.map((point) => point[side]) ?? [],
        pixels,
        spacing,
      );
    return [
      along("x", [MARGIN.left, width - MARGIN.right], 44),
      along("y", [height - MARGIN.bottom, MARGIN.top], 30),
    ];
  }, [points, focus?.points, width, height]);
  const pixelsOf = ({ x, y }: Position): [number, number] => [clamped(xAxis, x), clamped(yAxis, y)];
  const isShown = ({ x, y }: Position): boolean => isOnScale(xAxis, x) && isOnScale(yAxis, y);

  const dotSize = (points.length > 1000 ? 3.2 : 5) + (width > 600 ? 1 : 0);
  const dots = (drawn: readonly Point[], size: number): JSX.Element[] =>
    [...new Set(drawn.map(({ colour }) => colour))].map((colour) => {
      const own = drawn.filter((point) => point.colour === colour);
      const at = (point: Point): string =>
        `M${pixelsOf(point)
          .map((one) => one.toFixed(1))
          .join()}`;
      const crosses = own
        .filter((point) => !isShown(point))
        .map((point) => `${at(point)}m-3-3l6 6m0-6l-6 6`);
      return (
        <g key={colour} stroke={colour}>
          <path
            d={own
              .filter(isShown)
              .map((point) => `${at(point)}h0`)
              .join("")}
            stroke-width={size}
          />
          <path d={crosses.join("")} />
        </g>
      );
    });
  const line = ({ name, colour, points: own }: ChartCurve): JSX.Element => {
    const path = own.map(({ x, y }) => [xAxis.place(x), yAxis.place(y)].join()).join(" ");
    return (
      <g key={name} class="curve" clip-path={`url(#${clip})`}>
        <polyline class="halo" points={path} />
        <polyline stroke={colour} points={path} />
      </g>
    );
  };
  const market = useMemo(
    () => (
      <>
        <g class="dots">{dots(points, dotSize)}</g>
        {curves.map(line)}
      </>
    ),
    [points, curves, xAxis, yAxis],
  );

  const nearest = ({ clientX, clientY }: MouseEvent): Point | undefined => {
    const { left, top } = (element.current as HTMLElement).getBoundingClientRect();
    const nearestOf = (candidates: readonly Point[]): Point | undefined => {
      let [best, least]: [Point | undefined, number] = [undefined, REACH];
      for (const point of candidates) {
        const [x, y] = pixelsOf(point);
        const distance = Math.hypot(left + x - clientX, top + y - clientY);
        if (distance < least) [best, least] = [point, distance];
      }
      return best;
    };
    return nearestOf(focus?.points ?? []) ?? nearestOf(points);
  };
  const stem = (point: Point): string =>
    point.fair === undefined
      ? ""
      : `M${pixelsOf(point).join()}V${clamped(yAxis, point.fair)}m-3 0h6`;
  const ring = (point: Point | undefined): JSX.Element | undefined =>
    point && <circle class="ring" cx={pixelsOf(point)[0]} cy={pixelsOf(point)[1]} r={6.5} />;
  const offScale = useMemo(() => points.filter((point) => !isShown(point)).length, [points, xAxis]);

  return (
    <div ref={element} class="scatter">
      <svg
        role="img"
        aria-label={title}
        width={width}
        height={height}
        style={{ cursor: pointed ? "pointer" : "default" }}
        onPointerMove={(event) => setPointed(nearest(event))}
        onPointerLeave={() => setPointed(undefined)}
        onClick={(event) => onPick(nearest(event))}
      >
        <clipPath id={clip}>
          <rect
            y={MARGIN.top}
            width={width - MARGIN.right}
            height={height - MARGIN.top - MARGIN.bottom}
          />
        </clipPath>
        <Grid {...props} xAxis={xAxis} yAxis={yAxis} />
        {offScale > 0 && (
          <text x={width - MARGIN.right} y={10} text-anchor="end">
            {t("× {count} off the scale", { count: offScale })}
          </text>
        )}
        <g class={focus ? "is-faded" : ""}>{market}</g>
        {focus?.curve && <g class="focus">{line(focus.curve)}</g>}
        {focus && <path class="stems" d={focus.points.map(stem).join("")} />}
        {focus && <g class="dots focus">{dots(focus.points, 7.5)}</g>}
        {ring(focus?.point)}
        {ring(pointed)}
      </svg>
      {pointed && (
        <div role="tooltip" class="tooltip" style={besideOf(pixelsOf(pointed), width, height)}>
          {tooltip(pointed)}
        </div>
      )}
    </div>
  );
}

interface GridProps {
  xAxis: Axis;
  yAxis: Axis;
  xLabel: string;
  yLabel: string;
}

function Grid({ xAxis, yAxis, xLabel, yLabel }: GridProps): JSX.Element {
  const [left, right] = [xAxis.low, xAxis.high].map(xAxis.place);
  const bottom = yAxis.place(yAxis.low);
  return (
    <g>
      <text y={10}>{yLabel}</text>
      {yAxis.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${Math.round(yAxis.place(tick)) + 0.5})`}>
          <line class={tick === 0 ? "zero" : ""} x1={left} x2={right} />
          <text x={left - 6} dy="0.35em" text-anchor="end">
            {tick >= 10_000 ? `${tick / 1000}k` : tick.toLocaleString("en-US")}
          </text>
        </g>
      ))}
      {xAxis.ticks.map((tick) => (
        <text key={tick} x={xAxis.place(tick)} y={bottom + 15} text-anchor="middle">
          {tick === 0 ? xLabel : tick}
        </text>
      ))}
    </g>
  );
}

/** The tooltip's greatest width, as in the stylesheet. */
const TOOLTIP_WIDTH = 240;

/** Above or below the dot, on the side that has more room. */
function besideOf([x, y]: [number, number], width: number, height: number): Record<string, string> {
  const sideways = Math.max(0, Math.min(x - 24, width - x - 24, width - TOOLTIP_WIDTH));
  return {
    [x < width / 2 ? "left" : "right"]: `${sideways}px`,
    [y < height / 2 ? "top" : "bottom"]: `${Math.min(y, height - y) + 12}px`,
  };
}

function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 300, height: 260 });
  useLayoutEffect(() => {
    const box = element.current as HTMLElement;
    const measure = (): void => {
      // A hidden task pane has no size.
      if (box.clientWidth > 0) setSize({ width: box.clientWidth, height: box.clientHeight });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}
