import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { t } from "../../../language/language";
import { fillMarket } from "../../../layouts/market";
import { usePane } from "../../context";
import { useFields } from "../fields";
import { Frame } from "../frame";
import { Question } from "../question";
import { groupBonds } from "./bond-points";
import { type MarketTab, useMarketCalls } from "./market-calls";
import { MarketTables } from "./market-tables";
import type { Picked } from "./picked";
import { PickedCard, RatingSummary } from "./picked-card";
import { BondSearch } from "./search";
import { SpreadChart } from "./spread-chart";

export function MarketView(): JSX.Element {
  const { bonds, rates } = usePane().desk.tables;
  const [fields, setFields] = useFields("market", { tab: "cheap" });
  const [choice, setChoice] = useState<{ picked?: Picked; list?: unknown }>({});
  const picked = choice.list === bonds?.value ? choice.picked : undefined;
  const setPicked = (own: Picked | undefined): void =>
    setChoice({ picked: own, list: bonds?.value });

  const hasSeveralDays = bonds?.options.quoteDate !== undefined;
  const tab = (fields.tab === "movers" && !hasSeveralDays ? "cheap" : fields.tab) as MarketTab;
  const calls = useMarketCalls(tab, picked);
  const { fit, cheap, curves, analytics, issuerCurve, basis, watch, history } = calls;
  const grouped = useMemo(
    () => groupBonds(cheap.records, curves.records, fit.settlement ?? ""),
    [cheap.records, curves.records],
  );
  const contents = { hasSeveralDays, hasRatings: curves.records.some(({ rating }) => rating) };
  const refused = [fit.call, curves, cheap].find(({ problem }) => problem);
  const isReady = cheap.reply !== undefined && curves.reply !== undefined;

  const top = useRef<HTMLDivElement>(null);
  const pickFromTable = (own: Picked): void => {
    setPicked(own);
    if ((top.current?.getBoundingClientRect().top ?? 0) < 0) top.current?.scrollIntoView();
  };
  return (
    <Frame
      view="market"
      title="Market"
      facts={[
        bonds?.label,
        isReady && t("{count} bonds", { count: cheap.records.length }),
        fit.settlement && t("settling {date}", { date: fit.settlement }),
        rates && t("rates: {rates}", { rates: rates.label }),
      ]}
      slots={["bonds", "rates", "ratings", "schedules", "quotes"]}
      reader="HAZARD_FIT"
      calls={[fit.call, curves, cheap]}
      sideCalls={[analytics, basis, watch, history]}
      fillSheet={isReady ? (plan, tables) => fillMarket(plan, tables, contents) : undefined}
    >
      {refused && <Question call={refused} />}
      {!refused && !isReady && <div class="scatter skeleton" />}
      {isReady && (
        <>
          <div ref={top} class="market-top">
            <BondSearch bonds={cheap.records} onPick={setPicked} />
            <SpreadChart
              grouped={grouped}
              picked={picked}
              issuerCurve={issuerCurve.isStale ? [] : issuerCurve.records}
              onPick={setPicked}
            />
            {picked ? (
              <PickedCard picked={picked} calls={calls} onPick={setPicked} />
            ) : (
              <RatingSummary groups={grouped.groups} />
            )}
          </div>
          <MarketTables
            {...contents}
            calls={calls}
            tab={tab}
            onTab={(own) => setFields({ tab: own })}
            picked={picked}
            onPick={pickFromTable}
          />
        </>
      )}
    </Frame>
  );
}
