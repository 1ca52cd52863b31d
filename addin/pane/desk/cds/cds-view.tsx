import type { JSX } from "preact";
import type { TableRecord } from "../../../../shared/engine/reply";
import { formatValue } from "../../../language/format";
import { t } from "../../../language/language";
import { fillCds } from "../../../layouts/cds";
import { madeUp } from "../../../layouts/placing";
import { usePane } from "../../context";
import { Start } from "../../start/start";
import { useBasis } from "../basis";
import { useCall } from "../calls";
import { ChoiceField, NumberField, TextField, scaled, typedNumber, useFields } from "../fields";
import { type Figure, Figures } from "../figures";
import { useMarketFit } from "../fit";
import { Frame } from "../frame";
import { Question } from "../question";
import { Quotes } from "./quotes";
import { type TradeFields, TRADE_DEFAULTS, tradeRows } from "./trade";

const COUPONS = ["25", "100", "500", "1000"];
const TENORS = ["6M", "1Y", "2Y", "3Y", "4Y", "5Y", "7Y", "10Y"];

export function CdsView(): JSX.Element {
  const { quotes, swapRates } = usePane().desk.tables;
  const [fields, setFields] = useFields("cds", TRADE_DEFAULTS);
  const trades = tradeRows(fields);
  const percent = typedNumber(fields.rate);
  // A swap curve, if there is one, takes the flat rate's place.
  const rates = percent === undefined ? undefined : scaled(percent, 100);
  const hasRates = swapRates !== undefined || rates !== undefined;

  const price = useCall(
    "CDS_PRICE",
    trades && hasRates
      ? { tables: { rates: "swapRates" }, values: { trades, rates }, isQuick: true }
      : undefined,
  );
  const curves = useCall(
    "HAZARD_CURVE",
    quotes && hasRates
      ? {
          tables: { source: "quotes", rates: "swapRates" },
          values: { rates },
          label: "Fitting the curves",
        }
      : undefined,
  );
  const fit = useMarketFit(quotes && !swapRates ? "bonds" : undefined);
  const basis = useBasis(fit, true);

  const trade: TableRecord | undefined = price.records[0];
  const [failure] = price.reply?.errors ?? [];
  return (
    <Frame
      view="cds"
      title="CDS"
      facts={[
        t("ISDA standard model"),
        swapRates?.label,
        quotes?.label,
        quotes?.options.quoteDate === "latest" ? t("last day") : quotes?.options.quoteDate,
      ]}
      slots={["quotes", "swapRates", "bonds"]}
      reader="HAZARD_CURVE"
      calls={failure ? [curves] : [price, curves]}
      sideCalls={[fit.call, basis]}
      fillSheet={
        trades && trade && !failure
          ? (plan, tables) =>
              fillCds(
                plan,
                trades,
                {
                  ...tables,
                  swapRates: tables.swapRates ?? madeUp([[rates ?? null]]),
                  quotes: (curves.reply ?? basis.reply) && tables.quotes,
                  bonds: basis.reply && tables.bonds,
                },
                curves.reply !== undefined,
              )
          : undefined
      }
    >
      <div class="halves">
        <section class="card" aria-label={t("Trade")}>
          <Figures isLarge isStale={price.isStale} figures={mainFigures(fields, trade)} />
          <TradeEntries fields={fields} trade={trade} onChange={setFields} />
        </section>
        <section class="card" aria-label={t("Price and risk")}>
          <Question call={price} />
          {failure && (
            <p role="alert" lang="en" class="notice error">
              {failure.detail.replace(/^trades, row \d+: /, "")}
            </p>
          )}
          <h3>{t("Your gain if")}</h3>
          <Figures isStale={price.isStale} figures={riskFigures(trade)} />
          <h3>{t("Settlement")}</h3>
          <Figures isStale={price.isStale} figures={settlementFigures(trade)} />
          {!swapRates && (
            <p class="hint">
              {t(
                "A flat rate is an approximation. To match a dealer's cash, add the swap curve under Data.",
              )}
            </p>
          )}
        </section>
      </div>
      {quotes ? <Quotes curves={curves} fit={fit.call} basis={basis} /> : <Start view="cds" />}
    </Frame>
  );
}

function mainFigures({ typed }: TradeFields, trade?: TableRecord): Figure[] {
  const cash = typeof trade?.cash === "number" ? trade.cash : undefined;
  const upfront = Number(trade?.upfront) < 0 ? t("the seller pays") : t("the buyer pays");
  return [
    typed === "spread"
      ? { column: "upfront", value: trade?.upfront, remark: upfront }
      : { column: "spreadBp", value: trade?.spreadBp, remark: t("quoted spread") },
    {
      column: "cash",
      label: cash !== undefined && cash < 0 ? t("You receive") : t("You pay"),
      value: cash && Math.abs(cash),
      remark: t("with accrued premium"),
    },
  ];
}

function riskFigures(trade?: TableRecord): Figure[] {
  const remarks = {
    cs01: t("spread +1 bp"),
    jumpToDefault: t("default today"),
    ir01: t("rates +1 bp"),
    recovery01: t("recovery +1 point"),
  };
  return Object.entries(remarks).map(([column, remark]) => {
    return { column, remark, value: trade?.[column], isGain: true };
  });
}

function settlementFigures(trade?: TableRecord): Figure[] {
  const columns = [
    "principal",
    "accrued",
    "price",
    "maturity",
    "riskyAnnuity",
    "defaultProbability",
  ];
  return columns.map((column) => ({ column, value: trade?.[column] }));
}

interface EntriesProps {
  fields: TradeFields;
  trade?: TableRecord;
  onChange: (change: Partial<TradeFields>) => void;
}

function TradeEntries({ fields, trade, onChange }: EntriesProps): JSX.Element {
  const { swapRates } = usePane().desk.tables;
  const bound = (name: keyof TradeFields): { value: string; onChange: (text: string) => void } => ({
    value: fields[name],
    onChange: (text) => onChange({ [name]: text }),
  });
  const quote = (
    name: "spread" | "upfront",
    column: string,
    label: string,
    unit: string,
  ): JSX.Element => {
    const isResult = fields.typed !== name;
    const calculated = formatValue(trade?.[column] ?? "", column).replace("%", "");
    return (
      <NumberField
        label={label}
        unit={unit}
        isResult={isResult}
        value={isResult ? calculated : fields[name]}
        onChange={(text) => onChange({ [name]: text, typed: name })}
      />
    );
  };
  return (
    <div class="entries">
      {quote("spread", "spreadBp", t("Spread"), "bp")}
      {quote("upfront", "upfront", t("Upfront"), "%")}
      <ChoiceField
        label={`${t("Coupon")} (bp)`}
        choices={COUPONS.map((one) => [one, one])}
        {...bound("coupon")}
      />
      <TextField label={t("Tenor or maturity")} suggestions={TENORS} {...bound("maturity")} />
      <NumberField label={t("Notional")} {...bound("notional")} />
      <ChoiceField
        label={t("Protection")}
        choices={[
          ["buy", t("Buy")],
          ["sell", t("Sell")],
        ]}
        {...bound("side")}
      />
      <TextField label={t("Trade date")} type="date" {...bound("tradeDate")} />
      <div class="pair">
        <NumberField label={t("Recovery")} unit="%" {...bound("recovery")} />
        {!swapRates && <NumberField label={t("Rate")} unit="%" {...bound("rate")} />}
      </div>
    </div>
  );
}
