import { BENCHMARK_TENOR, EVERY_ISSUER } from "../../../layouts/market";
import { useBasis } from "../basis";
import { type DeskCall, type Request, useCall } from "../calls";
import { type MarketFit, fitTables, useMarketFit } from "../fit";
import type { Picked } from "./picked";

export type MarketTab = "cheap" | "watch" | "movers" | "bonds" | "curves";

/** Close enough together that the curves look smooth. */
const TENORS = [
  0.25, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 35, 40,
];
const CURVE_COLUMNS = { columns: "credit,rating,tenor,cdsSpread,defaultProbability,note" };

export interface MarketCalls {
  fit: MarketFit;
  cheap: DeskCall;
  curves: DeskCall;
  analytics: DeskCall;
  issuerCurve: DeskCall;
  basis: DeskCall;
  watch: DeskCall;
  history: DeskCall;
}

/** The chart's calls come first. The watch and the movers refit, so they wait for their tabs. */
export function useMarketCalls(tab: MarketTab, picked: Picked | undefined): MarketCalls {
  const fit = useMarketFit("bonds");
  const { model } = fit;
  const once = (isReady: unknown, request: Request): Request | undefined =>
    model && isReady ? request : undefined;

  const tables = fitTables();
  const curveValues = { source: model, tenors: TENORS };
  const curves = useCall(
    "HAZARD_CURVE",
    once(true, { values: curveValues, options: CURVE_COLUMNS, label: "Fitting the curves" }),
  );
  const cheap = useCall(
    "RICH_CHEAP",
    once(true, { tables, label: "Finding rich and cheap bonds" }),
  );
  const analytics = useCall(
    "BOND_ANALYTICS",
    once(true, {
      tables: { bonds: "bonds", schedules: "schedules" },
      values: { rates: model },
      label: "Working out yields and spreads",
    }),
  );
  const issuerCurve = useCall(
    "HAZARD_CURVE",
    once(picked?.issuer, {
      // A table, since a name in a list would be split at its commas.
      values: { ...curveValues, credit: [{ issuer: picked?.issuer }] },
      options: CURVE_COLUMNS,
      isQuick: true,
    }),
  );
  const basis = useBasis(fit, picked?.id !== undefined);
  const watch = useCall(
    "DOWNGRADE_RANK",
    once(tab === "watch", { tables, options: { method: "market" }, label: "Ranking the issuers" }),
  );

  const credit = cheap.records.some(({ issuer }) => issuer) ? EVERY_ISSUER : null;
  const history = useCall(
    "HAZARD_HISTORY",
    once(tab === "movers" && cheap.reply, {
      tables,
      values: { credit, tenors: BENCHMARK_TENOR },
      label: "Fitting each day",
    }),
  );
  return { fit, cheap, curves, analytics, issuerCurve, basis, watch, history };
}
