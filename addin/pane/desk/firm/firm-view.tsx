import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { ResultValue, TableRecord } from "../../../../shared/engine/reply";
import { type Recipe, RECIPES } from "../../../charts/recipes";
import { signed } from "../../../language/format";
import { t } from "../../../language/language";
import { type Firm, fillFirm } from "../../../layouts/firm";
import { usePane } from "../../context";
import { Chart } from "../../results/chart";
import { Start } from "../../start/start";
import { type DeskCall, type Request, useCall } from "../calls";
import { ChoiceField, NumberField, Slider, scaled, typedNumber, useFields } from "../fields";
import { Figures } from "../figures";
import { Frame } from "../frame";
import { Question } from "../question";
import { useFirmHistory } from "./history";

/** Volatility, the rate and the change are in percent. */
const DEFAULTS = {
  equity: "820",
  debt: "2,300",
  equityVol: "55",
  rate: "4",
  horizon: "1",
  change: "-20",
  firm: "",
  /** The history's day that the fields were last filled in from. */
  filledFrom: "",
};

const CHARTED_CHANGES = Array.from({ length: 27 }, (_, i) => (i - 16) / 20);
const WHAT_IF: Recipe = {
  title: "If the shares move",
  kind: "lines",
  x: "equityChange",
  y: ["edp"],
};

export function FirmView(): JSX.Element {
  const source = usePane().desk.tables.history;
  const [fields, setFields] = useFields("firm", DEFAULTS);
  const history = useFirmHistory(fields.firm, typedNumber(fields.horizon));
  const { last } = history;
  useEffect(() => {
    const filledFrom = JSON.stringify(last);
    if (last === undefined || filledFrom === fields.filledFrom) return;
    const write = (value: number): string =>
      value.toLocaleString("en-US", { maximumSignificantDigits: 7 });
    const [equity, debt] = [last.equity, last.debt].map(write);
    const [equityVol, rate] = [last.equityVol, last.rate].map((value) => write(100 * value));
    setFields({ equity, debt, equityVol, rate, filledFrom });
  }, [last]);

  const firm = firmOf(fields);
  const percent = typedNumber(fields.change);
  const change = percent === undefined ? undefined : scaled(percent, 100);
  const quick = (values: object, output?: string): Request | undefined =>
    firm && { values: { ...firm, ...values }, options: { output }, isQuick: true };
  const merton = useCall("MERTON", quick({}));
  const now: TableRecord | undefined = merton.records[0];
  const isSolved = typeof now?.edp === "number";
  const moved = (output?: string): Request | undefined =>
    change === undefined || !isSolved ? undefined : quick({ equityChange: change }, output);
  const after = useCall("EDP_WHAT_IF", moved());
  const spreadAfter = useCall("EDP_WHAT_IF", moved("spread"));
  const curve = useCall(
    "EDP_WHAT_IF",
    isSolved ? quick({ equityChange: CHARTED_CHANGES }) : undefined,
  );
  const charted = useMemo(
    () =>
      ((curve.reply?.result ?? []) as ResultValue[]).map((edp, i) => ({
        equityChange: CHARTED_CHANGES[i],
        edp,
      })),
    [curve.reply],
  );

  // Until a history has filled in the fields, their figures would pass for its own.
  const isAwaitingHistory =
    source !== undefined &&
    history.call.reply === undefined &&
    (history.call.problem !== undefined || fields.filledFrom === "");
  const isExample = fields.equity === DEFAULTS.equity && fields.debt === DEFAULTS.debt;
  const field = (name: keyof typeof DEFAULTS, label: string, unit?: string): JSX.Element => (
    <NumberField
      label={label}
      unit={unit}
      value={fields[name]}
      onChange={(text) => setFields({ [name]: text })}
    />
  );
  const valueOf = ({ reply }: DeskCall): ResultValue | undefined =>
    reply?.result as ResultValue | undefined;
  return (
    <Frame
      view="firm"
      title="Firm"
      facts={[
        t("Merton's model"),
        isExample && !isAwaitingHistory ? t("example figures") : source?.label,
        last && t("last day {date}", { date: last.date }),
      ]}
      slots={["history"]}
      reader="EDP_SERIES"
      calls={[merton, history.call]}
      fillSheet={
        firm && isSolved
          ? (plan, tables) =>
              fillFirm(plan, firm, change ?? 0, history.call.reply && tables.history)
          : undefined
      }
    >
      <Question call={history.call} />
      <div class="halves" hidden={isAwaitingHistory}>
        <section class="card" aria-label={t("Firm")}>
          <Figures
            isLarge
            isStale={merton.isStale}
            figures={[
              { column: "edp", label: t("Default probability (EDP)"), value: now?.edp },
              { column: "spread", label: t("Model spread"), value: now?.spread },
            ]}
          />
          <div class="entries">
            {history.firms.length > 1 && (
              <ChoiceField
                label={t("Firm")}
                value={history.firms.includes(fields.firm) ? fields.firm : history.firms[0]}
                choices={history.firms.map((name) => [name, name])}
                onChange={(name) => setFields({ firm: name })}
              />
            )}
            {field("equity", t("Market capitalisation"))}
            {field("debt", t("Debt"))}
            {field("equityVol", t("Equity volatility"), "%")}
            <div class="pair">
              {field("rate", t("Rate"), "%")}
              {field("horizon", t("Years"))}
            </div>
          </div>
          <Question call={merton} />
          <Figures
            isStale={merton.isStale}
            figures={["distanceToDefault", "assetValue", "assetVol"].map((column) => ({
              column,
              value: now?.[column],
            }))}
          />
        </section>
        <section class="card" aria-label={t("What if")}>
          <Figures
            isLarge
            isStale={after.isStale || spreadAfter.isStale}
            figures={[
              {
                column: "edp",
                label: t("EDP at {change}% equity", { change: signed(fields.change) }),
                value: valueOf(after),
              },
              { column: "spread", label: t("Model spread"), value: valueOf(spreadAfter) },
            ]}
          />
          <Slider
            label={t("Equity")}
            unit="%"
            range={[-90, 50]}
            presets={[-50, -30, -10, 0, 20]}
            value={fields.change}
            onChange={(text) => setFields({ change: text })}
          />
          <Question call={after} />
          <p class="hint">
            {t(
              "Asset volatility is held fixed. The EDP is risk-neutral: it ranks firms well, but it is not a default frequency.",
            )}
          </p>
        </section>
        {source && <Chart recipe={RECIPES.EDP_SERIES[0]} records={history.records} />}
        <Chart recipe={WHAT_IF} records={charted} />
        {!source && <Start view="firm" />}
      </div>
    </Frame>
  );
}

function firmOf(fields: typeof DEFAULTS): Firm | undefined {
  const texts = [fields.equity, fields.equityVol, fields.debt, fields.rate, fields.horizon];
  const numbers = texts.flatMap((text) => typedNumber(text) ?? []);
  if (numbers.length < texts.length) return undefined;
  const [equity, equityVol, debt, rate, horizon] = numbers;
  return { equity, equityVol: scaled(equityVol, 100), debt, rate: scaled(rate, 100), horizon };
}
