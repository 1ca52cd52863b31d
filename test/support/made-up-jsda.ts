import { SETTLEMENT, cleanPrice, line, randomTerms } from "./made-up-bonds";
import { seededRandom } from "./random";

// A daily file in the JSDA's layout, priced from known curves.

export const JSDA_RATE = 0.012;
export const JSDA_HAZARDS = { AA: 0.002, A: 0.005, BBB: 0.012 };

const compact = (date) => date.replaceAll("-", "");

/** The semiannual yield in percent, by bisection on the market's formula. */
function compoundYield({ coupon, maturity, price }) {
  const years = (Date.parse(maturity) - Date.parse(SETTLEMENT)) / 86_400_000 / 365.25;
  let [low, high] = [1e-6, 0.5];
  while (high - low > 1e-8) {
    const rate = (low + high) / 2;
    const discount = (1 + rate / 2) ** (-2 * years);
    if ((coupon / rate) * (1 - discount) + 100 * discount > price) low = rate;
    else high = rate;
  }
  return (100 * low).toFixed(3);
}

/** The 29 fields of one quote. */
export function jsdaRow({ date = SETTLEMENT, type = "40", code, name, ...bond }) {
  const { maturity, coupon, price, yield: quoted = compoundYield(bond) } = bond;
  const read = [compact(date), type, code, name, compact(maturity), coupon, quoted, price];
  const unread = ["0.01", "-----", "--", 0, 0, 0, ...Array(5).fill("999.999"), " ", 9];
  return [...read, ...unread, ...Array(8).fill("999.999")].map(String);
}

export function jsdaText(rows) {
  const quoted = (field, at) => ([3, 9, 10, 19].includes(at) ? `"${field}"` : field);
  return rows.map((row) => `${row.map(quoted).join()}\r\n`).join("");
}

/** Names in letters alone, since digits would be a series number. */
function issuerName(index) {
  const letters = [...String(index)].map((digit) => "アイウエオカキクケコ"[digit]);
  return `${letters.join("")}産業`;
}

export function madeUpJsda({ governments = 30, issuers = 12, bondsEach = 6 } = {}) {
  const random = seededRandom(7);
  const quote = (names, hazard, longest) => {
    const terms = { ...randomTerms(random, longest), coupon: random.integer(1, 25) / 10 };
    const market = { rates: line(JSDA_RATE), hazard: line(hazard), recovery: 0.4 };
    return jsdaRow({ ...names, ...terms, price: cleanPrice(terms, market).toFixed(2) });
  };
  const code = (series, issuer) => `${series}`.padStart(5, "0") + `${issuer}`.padStart(4, "0");
  const rows = Array.from({ length: governments }, (_, i) =>
    quote({ type: "02", code: code(i + 1, 67), name: `長期国債 ${i + 1}` }, 0, 12),
  );
  const ratings = Array.from({ length: issuers }, (_, i) => ({
    issuer: issuerName(i),
    rating: Object.keys(JSDA_HAZARDS)[i % 3],
    industry: i % 2 ? "機械" : "食料品",
  }));
  ratings.forEach(({ issuer, rating }, i) => {
    for (let series = 1; series <= bondsEach; series++) {
      const names = { code: code(series, 1000 + i), name: `${issuer} ${series}` };
      rows.push(quote(names, JSDA_HAZARDS[rating], 9));
    }
  });
  return { rows, ratings };
}
