import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { TableRecord } from "../../../shared/engine/reply";
import { SERIES_COLOURS, coloursOf } from "../../charts/colours";
import { type Recipe, type Series, highestSeries, seriesOf } from "../../charts/recipes";
import { headerOf, isInBasisPoints, nameOf } from "../../language/columns";
import { formatValue, sizeOf } from "../../language/format";
import { t } from "../../language/language";
import { usePane } from "../context";

const MAX_BARS = 16;

interface Props {
  recipe: Recipe;
  records: readonly TableRecord[];
  /** For bars that have an order of their own, such as tenors. */
  keepsOrder?: boolean;
  maxBars?: number;
}

export function Chart(props: Props): JSX.Element | null {
  const { recipe, records } = props;
  const all = useMemo(() => seriesOf(recipe, records), [records]);
  if (all.length === 0) return null;
  const hasBand = recipe.band && records.some((record) => record[recipe.band?.[0] ?? ""] !== null);
  return (
    <figure>
      <figcaption>
        {t(recipe.title)} {isInBasisPoints(recipe.y[0]) && <small>{t("in basis points")}</small>}
        {hasBand && <small>{t("with 95% bands")}</small>}
        {recipe.kind === "bars" && <small>{records[all[0].rows[0]].date}</small>}
      </figcaption>
      {recipe.kind === "bars" ? (
        <Bars {...props} all={all} />
      ) : (
        <Lines recipe={recipe} records={records} all={all} />
      )}
    </figure>
  );
}

function Lines({ recipe, records, all }: Props & { all: Series[] }): JSX.Element {
  const { isDark } = usePane();
  const element = useRef<HTMLDivElement>(null);
  const [pointed, setPointed] = useState<(number | undefined)[]>();
  const [hasFailed, setFailed] = useState(false);
  const series = useMemo(() => highestSeries(all, records, SERIES_COLOURS.length), [all]);
  const colours = coloursOf(series.map(({ name }) => name));
  const xLabel = headerOf(recipe.x);

  useEffect(() => {
    const drawing = { recipe, series, colours, records, xLabel, onPoint: setPointed };
    const drawn = import("../../charts/plot").then(
      ({ draw }) => element.current && draw(element.current, drawing),
      () => setFailed(true),
    );
    return () => void drawn.then((remove) => remove?.());
  }, [series, isDark, xLabel]);

  const valueAt = (row: number | undefined, column: string): string => {
    const value = row === undefined ? null : records[row][column];
    return value === null ? "" : formatValue(value, column);
  };
  return (
    <>
      <div ref={element} class="plot" role="img" aria-label={t(recipe.title)}>
        {hasFailed && t("The chart could not be loaded. Check the connection.")}
      </div>
      <ul class="legend">
        {series.map(({ name, y }, index) => (
          <li key={index} style={{ "--colour": colours[index] }}>
            {name} <b>{valueAt(pointed?.[index], y)}</b>
          </li>
        ))}
        {pointed && (
          <li class="pointed">
            {nameOf(recipe.x)}{" "}
            <b>
              {valueAt(
                pointed.find((row) => row !== undefined),
                recipe.x,
              )}
            </b>
          </li>
        )}
      </ul>
      {series.length < all.length && (
        <p class="hint">
          {t("The {count} that end highest, of {total}.", {
            count: series.length,
            total: all.length,
          })}
        </p>
      )}
    </>
  );
}

/** Across the page, so that names can be read in a narrow pane. */
function Bars(props: Props & { all: Series[] }): JSX.Element {
  const { recipe, records, keepsOrder, maxBars = MAX_BARS } = props;
  const [{ rows, y }] = props.all;
  const valueOf = (row: number): number => Number(records[row][y]);
  // The top of a ranking matters, and not its bottom.
  const weightOf = (row: number): number =>
    "rank" in records[row] ? valueOf(row) : Math.abs(valueOf(row));
  const shown = [...rows]
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, maxBars)
    // A ranking compares issuers within a rating, so it keeps its own order.
    .sort((a, b) => (keepsOrder || "rank" in records[a] ? a - b : valueOf(b) - valueOf(a)));
  const [low, high] = [Math.min, Math.max].map((pick) => pick(0, ...shown.map(valueOf)));
  const size = sizeOf([low, high]);
  const percent = (length: number): string => `${(100 * length) / (high - low || 1)}%`;

  return (
    <>
      <ul class="bars">
        {shown.map((row) => {
          const value = valueOf(row);
          const { issuer, rating, name: part, [recipe.x]: own } = records[row];
          const names = new Set([issuer, own, part === "Total" ? "" : part, rating]);
          const name = [...names].filter(Boolean).join(" · ");
          const style = {
            marginLeft: percent(Math.min(0, value) - low),
            width: percent(Math.abs(value)),
          };
          return (
            <li key={row}>
              <span title={name}>{name}</span>
              <span>
                <i class={value < 0 ? "below" : ""} style={style} />
              </span>
              <span class="number">{formatValue(value, y, size)}</span>
            </li>
          );
        })}
      </ul>
      {shown.length < rows.length && (
        <p class="hint">
          {t("The {count} largest, of {total}.", { count: shown.length, total: rows.length })}
        </p>
      )}
    </>
  );
}
