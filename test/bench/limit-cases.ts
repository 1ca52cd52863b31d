import { range } from "../../shared/base/collections";
import { LIMITS } from "../../shared/base/limits";
import { result } from "../support/calls";
import { longHistory } from "../support/long-history";
import {
  asRows,
  asWorkbook,
  bondDays,
  bondList,
  cdsQuotes,
  positionList,
  ratedFirms,
  widePanel,
} from "../support/long-tables";
import { SETTLEMENT, daysAfter, line, madeUpBonds } from "../support/made-up-bonds";
import { seededRandom } from "../support/random";
import { tsudaMarket } from "../support/tsuda-market";
import { HULL } from "./hosts";
import { madeUpFirms } from "./sections/equity-default";

// Each case has a route and a body. One that is past a limit has the words that must name it.

export function bytesOf(body) {
  if (body instanceof Uint8Array) return body;
  return Buffer.from(typeof body === "string" ? body : JSON.stringify(body));
}

let fullHistory;

/** 1,000,000 rows. */
const history = () => (fullHistory ??= longHistory(400, 2500));
const oneRowMore = () => `${history()}\nFirm 0,2040-01-01,100,300,0.03`;

/** Firms, padded with spaces to the byte. */
const firmsOfSize = (bytes) => JSON.stringify(madeUpFirms(820_000)).padEnd(bytes);

function bonds(count) {
  const random = seededRandom(1);
  const rates = line(0.03, 0.001);
  const ratings = ["AA", "A", "BBB", "BB"];
  const corporates = ratings.flatMap((rating, rank) => {
    const market = { rates, hazard: line(0.004 * 2 ** rank, 0.0005), recovery: 0.4 };
    return madeUpBonds(random, Math.ceil(count / ratings.length), { rating }, market, 0.0005);
  });
  const governments = madeUpBonds(random, 100, { rating: "GOV" }, { rates }, 0.0001);
  return { bonds: [...governments, ...corporates].slice(0, count) };
}

function oneRating(count) {
  const truth = { A: { recovery: 0.4, Foods: [0.002, 0.0001] } };
  return { bonds: tsudaMarket({ truth, count, noise: 0.02 }) };
}

const batch = (count) => ({ calls: Array(count).fill({ function: "EDP", arguments: HULL }) });

const dueIn = (days) => ({
  bonds: [{ coupon: 5, maturity: daysAfter(days), price: 100, settlement: SETTLEMENT }],
});

/** A column of equities against a row of debts. */
function grid(rows, columns) {
  const count = (length) => Array.from({ length }, (_, i) => 1 + i);
  return { ...HULL, equity: count(rows).map((equity) => [equity]), debt: [count(columns)] };
}

const inBatch = (name, given) => ({ calls: [{ function: name, arguments: given }] });
const partOf = (name, given) => ({
  calls: [{ function: name, arguments: given, part: { index: 200, count: 256 } }],
});
const mleBatch = (table) => inBatch("EDP_SERIES", { history: table, options: "method=mle" });

const toPrice = (count) => ({
  model: result("HAZARD_FIT", { bonds: bondList(416) }),
  bonds: bondList(count),
});

/** Each bond is a position of 1. */
function bookOf(count, scenarioCount) {
  const { model, bonds: list } = toPrice(count);
  const lines = list.trim().split("\n");
  const positions = lines.map((line, row) => `${line},${row === 0 ? "notional" : 1}`).join("\n");
  const scenarios = range(scenarioCount).map((shift) => ({
    scenario: `${shift} bp`,
    spreadShiftBp: shift,
  }));
  return { model, positions, scenarios };
}

const atLevels = (count, levels) => ({
  positions: positionList(count),
  levels: Array.from({ length: levels }, (_, index) => 0.9 + (0.099 * index) / levels),
});

const ones = (rows, columns) => Array(rows).fill(Array(columns).fill(1));
const longRates = () => `tenor,zeroRate${"\n1,0.01".repeat(1e6)}`;
const curves = (credit, tenors) => ({ source: bondList(416), credit, tenors });

const TENORS = [1, 2, 3, 4, 5, 7, 10, 15, 20, 30];
const QUICK_FIT = "recovery=0.4&rhoA=0&rhoB=0&degree=1&discountDegree=3&alpha=0.1&maxYears=15";
const SLOW_PANEL_FIT = "pd-fit?effects=random&group=firm&smooth=all";

const BONDS = "20,000 bonds";
const ROWS = "1,000,000 rows";
const WORK = "60 seconds of work";

export const PAST_LIMITS = [
  ["50 MB and a byte", "edp", () => firmsOfSize(LIMITS.requestBytes + 1), "50 MB"],
  ["20,001 bonds", "hazard-fit", () => bonds(20_001), BONDS],
  ["1,000,000 bonds", "hazard-fit", () => bondList(1e6), BONDS],
  ["250,000 bonds in a workbook", "hazard-fit", () => asWorkbook(bondList(250_000)), BONDS],
  ["a workbook of 80 MB", "hazard-fit", () => asWorkbook(bondList(400_000)), "52,428,800 bytes"],
  ["801 bonds in a rating", "downgrade-fit", () => oneRating(801), "800 bonds"],
  ["1,000,001 rows of CSV", "edp-series", oneRowMore, ROWS],
  ["the same with quotes", "edp-series", () => oneRowMore().replace(/Firm \d+/g, '"$&"'), ROWS],
  ["the same as a range", "edp-series", () => ({ history: asRows(oneRowMore()) }), ROWS],
  ["40 MB of commas", "edp-series", () => ",".repeat(40e6), "16,384 columns"],
  ["1,001,000 results", "merton", () => grid(1001, 1000), "1,000,000 values"],
  [
    "a block of 20,000,000 cells",
    "edp",
    () => ({ ...HULL, equity: ones(4000, 5000) }),
    "1,000,000 values",
  ],
  ["a row of 20,000,000 cells", "edp-series", () => ({ history: ones(1, 2e7) }), "16,384 columns"],
  [
    "1,000,000 rates",
    "hazard-fit",
    () => ({ bonds: bondList(416), rates: longRates() }),
    "1,000 tenors",
  ],
  [
    "1,000,000 bad tenors",
    "hazard-curve",
    () => curves("A", Array(1e6).fill("soon")),
    "1,000 tenors",
  ],
  [
    "1,000,000 unknown credits",
    "hazard-curve",
    () => curves(Array(1e6).fill("Z"), 5),
    "200,000 points",
  ],
  ["10,001 calls", "batch", () => batch(10_001), "10,000 calls"],
  ["a maturity of 101 years", "bond-yield", () => dueIn(101 * 365), "100 years"],
  ["too much work", "edp-series?method=mle", () => longHistory(130, 2500), WORK],
  ["too much work in 1,000,000 rows", "edp-series?method=mle", history, WORK],
  ["the same as a range in a batch", "batch", () => mleBatch(asRows(history())), WORK],
  ["the same as CSV in a batch", "batch", () => mleBatch(history()), WORK],
  ["1,000 days of 1,000 bonds to rank", "downgrade-rank", () => bondDays(1000, 246), WORK],
  ["1,000,000 bonds to price", "bond-price", () => toPrice(1e6), WORK],
  ["100,001 positions in a book", "book-what-if", () => bookOf(100_001, 1), "100,000 positions"],
  ["100,000 positions in 100 scenarios", "book-what-if", () => bookOf(1e5, 100), WORK],
  ["1,000,000 CDS quotes", "hazard-fit?rates=0.03", () => cdsQuotes(100_000, TENORS), WORK],
  ["79,000 positions at 100 levels", "portfolio-loss", () => atLevels(79_000, 100), WORK],
  ["1,000,000 positions", "portfolio-loss", () => positionList(1e6), WORK],
  ["100,000 groups of firms", "forbearance-fit?curve=true", () => ratedFirms(1e6, 1e5), WORK],
  ["a slow fit to 1,000,000 rows", SLOW_PANEL_FIT, () => widePanel(1e6, 5), WORK],
  ["21,000,000 feature values", "pd-fit", () => widePanel(420_000, 50), "20,000,000 feature"],
  ["100,000 classes", "pd-fit?categories=firm", () => widePanel(1e6, 3), "500 coefficients"],
];

const CSV = { accept: "text/csv" };

export const UNDER_LIMITS = [
  ["50 MB", "edp", () => firmsOfSize(LIMITS.requestBytes)],
  ["20,000 bonds", "hazard-fit", () => bonds(20_000)],
  ["800 bonds in a rating", "downgrade-fit", () => oneRating(800)],
  ["1,000,000 rows, CSV to JSON", "edp-series", history],
  ["1,000,000 rows, CSV to CSV", "edp-series", history, CSV],
  ["1,000,000 rows, a range to JSON", "edp-series", () => ({ history: asRows(history()) })],
  ["1,000,000 results", "merton", () => grid(1000, 1000)],
  [
    "the longest reply",
    "merton",
    () => JSON.stringify(grid(455, 1000)).padEnd(LIMITS.requestBytes),
  ],
  ["1,000,000 bad rows", "merton", () => ({ ...HULL, equity: Array(1_000_000).fill(-1) })],
  ["10,000 calls", "batch", () => batch(10_000)],
  ["a maturity of 100 years", "bond-yield", () => dueIn(100 * 365)],
  ["59 seconds of work", "edp-series?method=mle", () => longHistory(118, 2500)],
  ["a workbook of 49 MB", "bond-yield", () => asWorkbook(bondList(250_000))],
  ["1,000,000 yields", "bond-yield", () => bondList(1e6)],
  ["599,000 bonds to price", "bond-price", () => toPrice(599_000)],
  ["1,000 days of 216 bonds", `loss-deviation?${QUICK_FIT}`, () => bondDays(1000, 50)],
  [
    "a part of 1,000 days of 1,000 bonds",
    "batch",
    () => partOf("DOWNGRADE_RANK", { bonds: bondDays(1000, 246) }),
  ],
  ["100,000 positions in 4 scenarios", "book-what-if?by=position", () => bookOf(1e5, 4)],
  ["20,000 bonds, rich and cheap", "rich-cheap", () => bonds(20_000)],
  ["16,000 issuers' CDS quotes", "hazard-fit?rates=0.03", () => cdsQuotes(16_000, TENORS)],
  ["480,000 positions", "portfolio-loss", () => positionList(480_000)],
  ["20,000,000 feature values", "pd-fit", () => widePanel(400_000, 50)],
];
