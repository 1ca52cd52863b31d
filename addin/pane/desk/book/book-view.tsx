import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { TableRecord } from "../../../../shared/engine/reply";
import type { Recipe } from "../../../charts/recipes";
import { t } from "../../../language/language";
import { type Shifts, fillBook } from "../../../layouts/book";
import { usePane } from "../../context";
import { Chart } from "../../results/chart";
import { DataTable } from "../../results/data-table";
import { Start } from "../../start/start";
import { type DeskCall, type Request, useCall } from "../calls";
import { Slider, Tabs, scaled, typedNumber, useFields } from "../fields";
import { Figures } from "../figures";
import { useMarketFit } from "../fit";
import { Frame } from "../frame";
import { Question } from "../question";

const BY_TENOR: Recipe = { title: "CS01 by tenor", kind: "bars", x: "name", y: ["cs01"] };
const BY_ISSUER: Recipe = {
  title: "Jump to default by issuer",
  kind: "bars",
  x: "name",
  y: ["jumpToDefault"],
};
const ISSUERS_CHARTED = 8;

const DEFAULTS = { spreadShift: "10", rateShift: "0", by: "issuer" };

export function BookView(): JSX.Element {
  return usePane().desk.tables.positions ? <Book /> : <Start view="book" />;
}

function Book(): JSX.Element {
  const { positions, bonds } = usePane().desk.tables;
  const [fields, setFields] = useFields("book", DEFAULTS);
  const fit = useMarketFit(bonds ? "bonds" : "positions");
  const ofBook = (by: string, own: Request): Request | undefined =>
    fit.model && {
      ...own,
      tables: { positions: "positions", schedules: "schedules" },
      values: { model: fit.model, ...own.values },
      options: { by },
    };
  const pricing: Request = { label: "Pricing the book" };
  const byIssuer = useCall("BOOK_RISK", ofBook("issuer", pricing));
  const byTenor = useCall("BOOK_RISK", ofBook("tenor", pricing));
  const isOther = !["issuer", "tenor"].includes(fields.by);
  const byOther = useCall("BOOK_RISK", isOther ? ofBook(fields.by, pricing) : undefined);
  const shown = { issuer: byIssuer, tenor: byTenor }[fields.by] ?? byOther;

  const shifts = shiftsOf(fields);
  const scenario: Request = {
    values: { scenarios: [{ scenario: "sliders", ...shifts }] },
    isQuick: true,
  };
  // A P&L has no tenor buckets.
  const whatIf = useCall(
    "BOOK_WHAT_IF",
    shifts && ofBook(fields.by === "tenor" ? "total" : fields.by, scenario),
  );

  const refused = [fit.call, byIssuer].find(({ problem }) => problem);
  const total = byIssuer.records.at(-1);
  const issuers = byIssuer.records.slice(0, -1);
  const worst = issuers.toSorted((a, b) => Number(b.jumpToDefault) - Number(a.jumpToDefault)).at(0);
  return (
    <Frame
      view="book"
      title="Book"
      facts={[
        positions?.label,
        t("curves: {source}", { source: bonds?.label ?? t("its own prices") }),
        fit.settlement,
      ]}
      slots={["positions", "bonds", "rates", "schedules"]}
      reader="BOOK_RISK"
      calls={[byIssuer, byTenor, byOther, whatIf, fit.call]}
      fillSheet={total && ((plan, tables) => fillBook(plan, tables, shifts))}
    >
      {refused && <Question call={refused} />}
      {!refused && !total && <div class="scatter skeleton" />}
      {total && (
        <>
          <div class="halves">
            <section class="card" aria-label={t("Totals")}>
              <Figures
                isLarge
                figures={[
                  { column: "cs01", value: total.cs01, remark: t("lost per bp of spread") },
                  { column: "dv01", value: total.dv01, remark: t("lost per bp of rates") },
                  {
                    column: "jumpToDefault",
                    label: t("Worst jump to default"),
                    value: worst?.jumpToDefault,
                    remark: String(worst?.name ?? ""),
                  },
                  { column: "marketValue", value: total.marketValue },
                ]}
              />
            </section>
            <section class="card" aria-label={t("What if")}>
              <Figures
                isLarge
                isStale={whatIf.isStale}
                figures={[{ column: "pnl", value: whatIf.records.at(-1)?.pnl, isGain: true }]}
              />
              <Slider
                label={t("Spreads")}
                unit="bp"
                range={[-100, 300]}
                presets={[-25, 0, 10, 50, 100]}
                value={fields.spreadShift}
                onChange={(spreadShift) => setFields({ spreadShift })}
              />
              <Slider
                label={t("Rates")}
                unit="bp"
                range={[-200, 200]}
                presets={[-100, -25, 0, 25, 100]}
                value={fields.rateShift}
                onChange={(rateShift) => setFields({ rateShift })}
              />
              <Question call={whatIf} />
            </section>
            <Chart recipe={BY_TENOR} records={byTenor.records} keepsOrder />
            <Chart recipe={BY_ISSUER} records={byIssuer.records} maxBars={ISSUERS_CHARTED} />
          </div>
          <Tabs
            label={t("Risk")}
            tabs={{
              issuer: t("Issuer"),
              tenor: t("Tenor"),
              rating: t("Rating"),
              position: t("Position"),
            }}
            value={fields.by}
            onChange={(by) => setFields({ by })}
          >
            <RiskTable
              key={fields.by}
              risk={shown}
              whatIf={fields.by === "tenor" ? undefined : whatIf}
            />
          </Tabs>
        </>
      )}
    </Frame>
  );
}

function shiftsOf(fields: typeof DEFAULTS): Shifts | undefined {
  const [rate, spread] = [fields.rateShift, fields.spreadShift].map(typedNumber);
  if (rate === undefined || spread === undefined) return undefined;
  return { rateShift: scaled(rate, 10_000), spreadShift: scaled(spread, 10_000) };
}

/** Both results have the same names in the same order. The totals are shown above, and left out. */
function RiskTable({ risk, whatIf }: { risk: DeskCall; whatIf?: DeskCall }): JSX.Element {
  const records = useMemo(
    () =>
      risk.records.slice(0, -1).map((record, row): TableRecord => {
        const gain = whatIf?.records[row];
        return { ...record, pnl: gain?.name === record.name ? gain.pnl : null };
      }),
    [risk.records, whatIf?.records],
  );
  if (risk.reply === undefined) return <Question call={risk} />;
  const hasOwnOrder = ["tenor", "rating"].includes(risk.request?.options?.by ?? "");
  const gains = whatIf ? ["pnl"] : [];
  return (
    <div aria-busy={whatIf?.isStale}>
      <DataTable
        title={t("Risk")}
        fileName="book-risk"
        records={records}
        firstSorting={hasOwnOrder ? undefined : { column: "cs01", isDescending: true }}
        columns={[
          "name",
          "cs01",
          ...gains,
          "jumpToDefault",
          "dv01",
          "notional",
          "marketValue",
          "note",
        ]}
      />
    </div>
  );
}
