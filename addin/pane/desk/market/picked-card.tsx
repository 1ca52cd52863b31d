import type { JSX } from "preact";
import type { TableRecord } from "../../../../shared/engine/reply";
import { formatValue, formatWithUnit } from "../../../language/format";
import { t } from "../../../language/language";
import { BENCHMARK_TENOR } from "../../../layouts/market";
import { isExtrapolated } from "../curve-table";
import { type Figure, Figures } from "../figures";
import type { Group } from "./bond-points";
import type { MarketCalls } from "./market-calls";
import { type Picked, termsOf } from "./picked";

interface Props {
  picked: Picked;
  calls: MarketCalls;
  onPick: (picked: Picked | undefined) => void;
}

/** The picked bond's yield, spreads and cheapness, or the picked issuer's curve in figures. */
export function PickedCard({ picked, calls, onPick }: Props): JSX.Element {
  const { issuer, id } = picked;
  const rowOf = (records: readonly TableRecord[]): TableRecord | undefined =>
    records.find((record) => record.id === id && (record.issuer ?? "") === issuer);
  const bond = rowOf(calls.cheap.records);
  const analytics = rowOf(calls.analytics.records);
  const note = [...new Set([bond?.note, analytics?.note])].filter(Boolean).join(" ");
  const curve = calls.issuerCurve.isStale ? [] : calls.issuerCurve.records;
  return (
    <section class="card" aria-label={t("Picked")}>
      <div class="card-head">
        <h3>{bond ? bond.id : issuer}</h3>
        <button
          type="button"
          class="quiet"
          aria-label={t("Clear")}
          onClick={() => onPick(undefined)}
        >
          ✕
        </button>
      </div>
      {bond ? (
        <>
          <p class="hint">
            {issuer && (
              <button type="button" class="link" onClick={() => onPick({ issuer })}>
                {issuer}
              </button>
            )}{" "}
            {termsOf(bond)}
          </p>
          <Figures figures={bondFigures(bond, analytics, rowOf(calls.basis.records))} />
          {note && (
            <p lang="en" class="hint note" title={note}>
              {note}
            </p>
          )}
        </>
      ) : (
        <>
          <p class="hint">{curve[0]?.rating}</p>
          <Figures figures={issuerFigures(curve)} />
          <p class="hint">{calls.issuerCurve.problem?.detail}</p>
        </>
      )}
      <p class="hint is-extra">
        {t(
          "The line is the issuer's curve for bonds priced at par. Each tick is a bond's fair spread at its own coupon.",
        )}
      </p>
    </section>
  );
}

function bondFigures(bond: TableRecord, analytics?: TableRecord, basis?: TableRecord): Figure[] {
  const from = (record: TableRecord | undefined, column: string): Figure => ({
    column,
    value: record?.[column],
  });
  const verdict = (column: string, label: string): Figure => {
    const value = bond[column];
    if (typeof value !== "number") return { column, value: "" };
    const size = formatWithUnit(Math.abs(value), "oasBp");
    return { column, label, value: t(value < 0 ? "{size} rich" : "{size} cheap", { size }) };
  };
  const isCalled = analytics && analytics.yieldToWorst !== analytics.yield;
  return [
    from(analytics, "yield"),
    from(bond, "oasBp"),
    from(bond, "price"),
    verdict("cheapToIssuerBp", t("To its issuer")),
    verdict("cheapToRatingBp", t("To its rating")),
    from(analytics, "effectiveDuration"),
    from(analytics, "gSpreadBp"),
    from(analytics, "zSpreadBp"),
    ...(isCalled ? [from(analytics, "yieldToWorst"), from(analytics, "workoutDate")] : []),
    ...(analytics ? [from(analytics, "discountMarginBp")] : []),
    ...(typeof basis?.basisBp === "number" ? [from(basis, "basisBp")] : []),
  ];
}

const SUMMARY_TENORS = [2, BENCHMARK_TENOR, 10];

function pointAt(curve: readonly TableRecord[], tenor: number): TableRecord | undefined {
  return curve.find((record) => record.tenor === tenor);
}

function issuerFigures(curve: readonly TableRecord[]): Figure[] {
  return (["cdsSpread", "defaultProbability"] as const).flatMap((column) =>
    SUMMARY_TENORS.map((years) => ({
      column,
      value: pointAt(curve, years)?.[column],
      label: t(column === "cdsSpread" ? "{years}Y spread" : "Default in {years}Y", { years }),
      remark: isExtrapolated(pointAt(curve, years)) ? t("extrapolated") : undefined,
    })),
  );
}

/** Beside the chart, where there is room, until something is picked. */
export function RatingSummary({ groups }: { groups: readonly Group[] }): JSX.Element {
  const cell = (tenor: number, point?: TableRecord): JSX.Element => {
    const text = formatValue(point?.cdsSpread ?? "–", "cdsSpread");
    return (
      <td key={tenor} class="number" title={String(point?.note ?? "")}>
        {isExtrapolated(point) ? <small>*{text}</small> : text}
      </td>
    );
  };
  const hasStars = groups.some(({ curve }) =>
    SUMMARY_TENORS.some((tenor) => isExtrapolated(pointAt(curve, tenor))),
  );
  return (
    <section class="card is-extra" aria-label={t("Par spreads (bp)")}>
      {groups.length === 0 && (
        <p>
          {t(
            "The list has no ratings, so each issuer has its own curve. You can add ratings under Data.",
          )}
        </p>
      )}
      {groups.length > 0 && (
        <table>
          <caption>{t("Par spreads (bp)")}</caption>
          <thead>
            <tr>
              <th>{t("Credit")}</th>
              <th class="number">{t("Bonds")}</th>
              {SUMMARY_TENORS.map((tenor) => (
                <th key={tenor} class="number">
                  {tenor}Y
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {groups.map(({ name, colour, curve, points }) => (
              <tr key={name}>
                <td class="swatch" style={{ "--colour": colour }}>
                  {name}
                </td>
                <td class="number">{formatValue(points.length, "count")}</td>
                {SUMMARY_TENORS.map((tenor) => cell(tenor, pointAt(curve, tenor)))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p class="hint">
        {hasStars && t("* Extrapolated.")}{" "}
        {t("Click a dot or a row to see a bond and its issuer's curve.")}
      </p>
    </section>
  );
}
