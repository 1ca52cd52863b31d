import { stringify } from "csv-stringify/sync";
import { groupBy } from "../../../shared/base/collections";
import { mean } from "../../../shared/numerics/statistics";
import { rankCorrelation } from "../../support/rank-correlation";
import { usFinancials } from "../../support/us-financials";
import { coldCommand, medianSeconds, seconds } from "../measure";
import { SCIPY, pythonPeer } from "../peers";
import { run } from "../product";
import { brief, figure, target } from "../report";

/** Each window's last day, as one fsolve needs it. The peer is spared the volatility. */
function peerInput(history, results) {
  const latest = new Map();
  const days = new Map();
  const byDate = history.slice(1).sort((a, b) => a[1].localeCompare(b[1]));
  for (const [firm, date, equity, , debt, rate] of byDate) {
    if (debt !== null) latest.set(firm, debt);
    const day = days.get(`${firm} ${date}`) ?? { equity, rate };
    days.set(`${firm} ${date}`, { ...day, debt: latest.get(firm) });
  }
  const column = (name) => results.map(({ firm, date }) => days.get(`${firm} ${date}`)[name]);
  return {
    equity: column("equity"),
    equityVol: results.map(({ equityVol }) => equityVol),
    debt: column("debt"),
    rate: column("rate"),
    runs: 2,
  };
}

export function rollingWindows() {
  // As the API gets it from the add-in.
  const history = JSON.parse(JSON.stringify(usFinancials()));
  const results = run("EDP_SERIES", { history });
  const perWindow = (time) => `${brief((1e6 * time) / results.length)} µs`;
  const csv = stringify(history);
  const twoEquation = medianSeconds(() => run("EDP_SERIES", { history }), 21);
  const fromText = medianSeconds(() => run("EDP_SERIES", { history: csv }), 3);
  const mle = seconds(() => run("EDP_SERIES", { history, options: "method=mle" }));
  figure("windows", results.length);
  figure("two-equation, a window, from cells", perWindow(twoEquation));
  figure("two-equation, a window, from CSV text", perWindow(fromText));
  figure("mle, a window", perWindow(mle));

  const peer = pythonPeer("merton_fsolve.py", peerInput(history, results), SCIPY);
  if (!peer) return;
  const apart = results.filter(({ edp }, i) => !(Math.abs(edp - peer.edp[i]) <= 1e-6));
  figure(`scipy ${peer.version} fsolve, a window`, perWindow(peer.seconds));
  figure("windows on which the two differ by over 1e-6", apart.length);
  target("rolling two-equation is faster by", peer.seconds / twoEquation, { atLeast: 20 }, "×");
  target("an mle window costs, in fsolves", mle / peer.seconds, { atMost: 15 });
}

/** The built command on the twenty firms, and on ten renamed copies of them. */
export function seriesGrowth() {
  const [header, ...rows] = usFinancials();
  const copies = (count) =>
    Array.from({ length: count }, (_, copy) =>
      stringify(rows.map(([firm, ...cells]) => [`${firm}${copy}`, ...cells])),
    ).join("");
  const [small, large] = [1, 10].map((count) => {
    const cost = coldCommand("edp-series", stringify([header]) + copies(count));
    const text = `${brief(cost.seconds)} s, ${brief(cost.megabytes)} MB`;
    figure(`edp-series on ${count * rows.length} rows, from a cold start`, text);
    return cost;
  });
  target("ten times the rows takes longer by", large.seconds / small.seconds, { atMost: 12 }, "×");
  target("and more memory by", large.megabytes / small.megabytes, { atMost: 12 }, "×");
  target("its peak memory", large.megabytes, { atMost: 1500 }, " MB");
}

/** Their CDS spreads run on through the conservatorship, and are not to be trusted. */
const UNRELIABLE_CDS = ["FNMA", "FMCC"];

const VARIANTS = [
  "method=two-equation",
  "method=boness",
  "method=naive",
  "method=iterative",
  "method=mle",
  "method=iterative; balanceSheet=actual",
  "method=mle; balanceSheet=actual",
];

/** Spearman's correlation of each method's risk with the CDS spread of the same firm and day. */
export function cdsRanking() {
  const history = usFinancials();
  const priced = history.filter(([, , equity]) => equity !== null);
  const spreads = new Map(priced.map((row) => [`${row[0]} ${row[1]}`, row[6]]));
  const correlation = (rows) =>
    rankCorrelation(
      rows.map(({ distanceToDefault }) => -distanceToDefault),
      rows.map(({ firm, date }) => spreads.get(`${firm} ${date}`)),
    );

  for (const options of VARIANTS) {
    const all = run("EDP_SERIES", { history, options });
    const failed = all.filter(({ edp }) => edp === null);
    const unexplained = failed.filter(({ note }) => !note).length;
    const rows = all.filter(({ firm, edp }) => edp !== null && !UNRELIABLE_CDS.includes(firm));
    figure(options, `${all.length} windows, ${failed.length} with no result`);
    target("  windows with neither a result nor a reason", unexplained, { atMost: 0 });
    const meanWithin = (name) => {
      const groups = [...groupBy(rows, (row) => row[name]).values()];
      return brief(mean(groups.map(correlation)));
    };
    const crisis = rows.filter(({ date }) => date >= "2006" && date < "2010");
    figure(
      `  rank correlation over ${rows.length} windows`,
      `pooled ${brief(correlation(rows))}, in a firm ${meanWithin("firm")}, ` +
        `on a date ${meanWithin("date")}, pooled in 2006-2009 ${brief(correlation(crisis))}`,
    );
  }
}
