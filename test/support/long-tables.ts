import { daysAfter } from "./made-up-bonds";
import { madeUpPositions } from "./made-up-positions";
import { seededRandom } from "./random";
import { workbookOf } from "./saved-files";
import { tsudaMarket } from "./tsuda-market";

// Made-up tables of any length as CSV, with short cells, and the other forms that they can be sent in.

function csvOf(header, count, cellsOf) {
  return [header, ...Array.from({ length: count }, (_, row) => cellsOf(row).join())].join("\n");
}

/** One market of 16 governments and four groups of `count` bonds, quoted alike on each day. */
export function bondDays(days, count) {
  const market = tsudaMarket({ count, noise: 0.02 });
  const dates = Array.from({ length: days }, (_, day) => daysAfter(day - days + 1));
  const header = "settlement,issuer,rating,coupon,maturity,price";
  return csvOf(header, days * market.length, (row) => {
    const { issuer, rating, coupon, maturity, price } = market[row % market.length];
    const date = dates[Math.floor(row / market.length)];
    return [date, issuer.replace(/[a-z ]/g, ""), rating, coupon, maturity, price.toFixed(2)];
  });
}

/** Bonds of one day. */
export function bondList(count) {
  const market = tsudaMarket({ count: 100, noise: 0.02 });
  return csvOf("settlement,rating,coupon,maturity,price", count, (row) => {
    const { settlement, rating, coupon, maturity, price } = market[row % market.length];
    return [settlement, rating, coupon, maturity, price.toFixed(2)];
  });
}

export function positionList(count) {
  const positions = madeUpPositions(count);
  return csvOf("exposure,pd,lgd", count, (row) => {
    const { exposure, pd, lgd } = positions[row];
    return [Math.round(exposure), pd.toPrecision(4), lgd.toFixed(2)];
  });
}

/** Ten years of each firm, in features x1, x2 … of one digit, of which the first two matter. */
export function widePanel(rows, features) {
  const { uniform, integer } = seededRandom(rows);
  const names = Array.from({ length: features }, (_, index) => `x${index + 1}`);
  return csvOf(["firm", "year", "default", ...names].join(), rows, (row) => {
    const values = names.map(() => integer(0, 9));
    const isLast = row % 10 === 9;
    const fails = isLast && uniform() < 0.05 + 0.04 * values[0] + 0.02 * values[1];
    return [Math.floor(row / 10), 2001 + (row % 10), Number(fails), ...values];
  });
}

export function cdsQuotes(issuers, tenors) {
  return csvOf("issuer,tenor,spread (bp)", issuers * tenors.length, (row) => {
    const [issuer, step] = [Math.floor(row / tenors.length), row % tenors.length];
    return [`N${issuer}`, tenors[step], 100 + (issuer % 50) + step];
  });
}

export function ratedFirms(rows, groups) {
  const { integer } = seededRandom(rows);
  const header = "group,equity,equityVol,debt,rate,defaultRate";
  return csvOf(header, rows, (row) => [`G${row % groups}`, integer(50, 200), 0.4, 300, 0.03, 0.01]);
}

/** As the add-in sends a range: dates are serial numbers. */
export function asRows(csv) {
  const cellOf = (text) => {
    if (text === "") return null;
    if (/^\d{4}-\d\d-\d\d$/.test(text)) return Date.parse(text) / 86_400_000 + 25_569;
    return Number.isNaN(Number(text)) ? text : Number(text);
  };
  return csv.split("\n").map((line) => line.split(",").map(cellOf));
}

/** With its text in a table of shared strings, as Excel keeps it. */
export function asWorkbook(csv) {
  const strings = new Map();
  const cellOf = (value, address) => {
    if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return `<c r="${address}" t="s"><v>${strings.get(value)}</v></c>`;
  };
  const rows = asRows(csv).map((values, index) => {
    const cells = values.map((value, column) =>
      cellOf(value, `${String.fromCharCode(65 + column)}${index + 1}`),
    );
    return `<row r="${index + 1}">${cells.join("")}</row>`;
  });
  return workbookOf({
    sheets: [{ rows: rows.join("") }],
    strings: [...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join(""),
    level: 1,
  });
}
