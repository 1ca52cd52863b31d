import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { TableRecord } from "../../../../shared/engine/reply";
import { t } from "../../../language/language";
import type { MarketContents } from "../../../layouts/market";
import { DataTable } from "../../results/data-table";
import { Remarks } from "../../results/remarks";
import { sorted } from "../../results/table-rows";
import type { DeskCall } from "../calls";
import { CurveTable } from "../curve-table";
import { Tabs } from "../fields";
import { TablePicker } from "../pickers";
import { Question } from "../question";
import type { MarketCalls, MarketTab } from "./market-calls";
import { type Picked, pickOf } from "./picked";

interface Props extends MarketContents {
  calls: MarketCalls;
  tab: MarketTab;
  onTab: (tab: string) => void;
  picked?: Picked;
  onPick: (picked: Picked) => void;
}

export function MarketTables(props: Props): JSX.Element {
  const { tab, onTab, hasSeveralDays } = props;
  const tabs = {
    cheap: t("Rich/cheap"),
    watch: t("Downgrades"),
    ...(hasSeveralDays && { movers: t("Movers") }),
    bonds: t("Yields"),
    curves: t("Curves"),
  };
  const Table = { cheap: RichCheap, watch: Watch, movers: Movers, bonds: Yields, curves: Curves }[
    tab
  ];
  return (
    <Tabs label={t("Tables")} tabs={tabs} value={tab} onChange={onTab}>
      <Table {...props} />
    </Tabs>
  );
}

/** Picking an issuer narrows the tables of bonds to its own. */
function useBondRows(
  records: readonly TableRecord[],
  { picked, onPick }: Props,
): Pick<Parameters<typeof DataTable>[0], "records" | "onPick" | "isPicked"> {
  const issuer = picked?.id === undefined || picked.isWithinIssuer ? picked?.issuer : undefined;
  return {
    records: useMemo(
      () => (issuer ? records.filter((record) => record.issuer === issuer) : records),
      [records, issuer],
    ),
    onPick: (record) => onPick({ ...pickOf(record), isWithinIssuer: issuer !== undefined }),
    isPicked: ({ id }) => id === picked?.id,
  };
}

/** A bond goes by its issuer, unless the list names none. */
function leadingColumn(records: readonly TableRecord[]): { first: string[]; last: string[] } {
  const hasIssuers = records.some(({ issuer }) => issuer);
  return hasIssuers
    ? { first: ["issuer"], last: ["id", "note"] }
    : { first: ["id"], last: ["note"] };
}

function RichCheap(props: Props): JSX.Element {
  const { records } = props.calls.cheap;
  const { first, last } = leadingColumn(records);
  const rated = props.hasRatings ? ["cheapToRatingBp", "rating"] : [];
  return (
    <>
      <DataTable
        title={t("Rich and cheap")}
        fileName="rich-cheap"
        columns={[
          ...first,
          "maturity",
          "cheapToIssuerBp",
          ...rated,
          "coupon",
          "price",
          "oasBp",
          "score",
          ...last,
        ]}
        {...useBondRows(records, props)}
      />
      <p class="hint">
        {t("Positive is cheap. The score is the gap to the issuer's curve in standard errors.")}
      </p>
    </>
  );
}

const YIELD_COLUMNS = [
  ...["maturity", "yield", "oasBp", "gSpreadBp", "zSpreadBp", "price", "yieldToWorst"],
  ...["effectiveDuration", "convexity"],
];

function Yields(props: Props): JSX.Element {
  const { analytics, cheap } = props.calls;
  // Only the bonds that were compared with the curve: not those of another currency, for one.
  const records = useMemo(() => {
    const maturities = new Map(cheap.records.map(({ id, maturity }) => [id, maturity]));
    return analytics.records.flatMap((record) =>
      maturities.has(record.id) ? { ...record, maturity: maturities.get(record.id) ?? null } : [],
    );
  }, [analytics.records, cheap.records]);
  const { first, last } = leadingColumn(records);
  const rows = useBondRows(records, props);
  if (analytics.reply === undefined) return <Question call={analytics} />;
  return (
    <>
      <Remarks warnings={furtherWarnings(analytics, cheap)} />
      <DataTable
        title={t("Yields and spreads")}
        fileName="bond-analytics"
        columns={[...first, ...YIELD_COLUMNS, ...last]}
        {...rows}
      />
    </>
  );
}

/** Those that the top of the view does not show already. */
function furtherWarnings({ reply }: DeskCall, shown: DeskCall): string[] {
  return reply?.warnings.filter((warning) => !shown.reply?.warnings.includes(warning)) ?? [];
}

function Watch({ calls: { watch, cheap }, hasRatings, picked, onPick }: Props): JSX.Element {
  const records = useMemo(
    () => sorted(watch.records, { column: "score", isDescending: true }),
    [watch.records],
  );
  if (!hasRatings) {
    return (
      <div class="question">
        <p>{t("The downgrade watch needs ratings. Add a table of issuer and rating.")}</p>
        <TablePicker slot="ratings" />
      </div>
    );
  }
  if (watch.reply === undefined) return <Question call={watch} />;
  return (
    <>
      <Remarks warnings={furtherWarnings(watch, cheap)} />
      <DataTable
        title={t("Downgrade watch")}
        fileName="downgrade-rank"
        records={records}
        columns={[
          "issuer",
          "rating",
          "score",
          { name: "rank", header: t("Rank in rating") },
          "bonds",
          "note",
        ]}
        onPick={({ issuer }) => onPick({ issuer: String(issuer) })}
        isPicked={({ issuer }) => issuer === picked?.issuer}
      />
      <p class="hint">
        {t(
          "Issuers that trade widest of their rating come first. A score of 0.7 means twice the rating's hazard. It is not a probability.",
        )}
      </p>
    </>
  );
}

function Movers({ calls: { history, cheap }, picked, onPick }: Props): JSX.Element {
  const records = useMemo(() => {
    const sizeOf = ({ changeBp }: TableRecord): number => Math.abs(Number(changeBp));
    return history.records
      .filter(({ changeBp }) => typeof changeBp === "number")
      .sort((a, b) => sizeOf(b) - sizeOf(a));
  }, [history.records]);
  if (history.reply === undefined) return <Question call={history} />;
  if (records.length === 0) {
    return <p class="hint">{t("No issuer has a curve on both this day and the one before it.")}</p>;
  }
  const pick = ({ credit }: TableRecord): void => {
    if (cheap.records.some(({ issuer }) => issuer === credit)) onPick({ issuer: String(credit) });
  };
  return (
    <>
      <Remarks warnings={furtherWarnings(history, cheap)} />
      <DataTable
        title={t("Movers")}
        fileName="movers"
        records={records}
        columns={["credit", "changeBp", "spreadBp", "defaultProbability", "note"]}
        onPick={pick}
        isPicked={({ credit }) => credit === picked?.issuer}
      />
      <p class="hint">
        {t(
          "Five-year zero-coupon spreads on {day}, against the table's previous day. The largest move is first, and positive is wider.",
          { day: String(records[0].date) },
        )}
      </p>
    </>
  );
}

function Curves({ calls: { curves } }: Props): JSX.Element {
  return (
    <>
      <CurveTable records={curves.records} />
      <p class="hint">
        {t(
          "Default probabilities are implied by prices, so they are higher than historical default rates.",
        )}
      </p>
    </>
  );
}
