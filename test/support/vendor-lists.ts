import { SETTLEMENT, cleanPrice, line } from "./made-up-bonds";

// One made-up market, as a tidy list, for tests to write out again in vendors' layouts.

const TERMS = [
  ["ALDER FOODS INC", 4.25, "2028-03-15", 0.01],
  ["ALDER FOODS INC", 5.5, "2032-09-25", 0.01],
  ["ALDER FOODS INC", 3.875, "2035-01-15", 0.01],
  ["BIRCH POWER CO", 6.125, "2029-04-01", 0.03],
  ["BIRCH POWER CO", 7, "2033-12-15", 0.03],
];

export const RATE = 0.04;

/** Semiannual ACT/ACT bonds, each priced on its issuer's flat hazard. */
export const TIDY_BONDS = TERMS.map(([issuer, coupon, maturity, hazard], index) => {
  const market = { rates: line(RATE), hazard: line(hazard), recovery: 0.4 };
  const price = Number(cleanPrice({ coupon, maturity }, market).toFixed(6));
  return { id: `XS${index + 1}`, issuer, coupon, maturity, price, settlement: SETTLEMENT };
});

/** A semiannual ACT/ACT bond's yield in percent, by bisection on the street's formula. */
export function streetYield({ coupon, maturity, price }, settlement = SETTLEMENT) {
  const start = Date.parse(settlement);
  const date = new Date(maturity);
  let [count, next] = [0, 0];
  for (; date.getTime() > start; count++) {
    next = date.getTime();
    date.setUTCMonth(date.getUTCMonth() - 6);
  }
  const first = (next - start) / (next - date.getTime());
  const cleanAt = (percent) => {
    let value = 100 / (1 + percent / 200) ** (first + count - 1);
    for (let i = 0; i < count; i++) value += coupon / 2 / (1 + percent / 200) ** (first + i);
    return value - (coupon / 2) * (1 - first);
  };
  let [low, high] = [-5, 100];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (cleanAt(middle) > price) low = middle;
    else high = middle;
  }
  return low;
}

/** 2032-09-25 as 09/25/2032. */
export function monthFirst(date) {
  const [year, month, day] = date.split("-");
  return `${month}/${day}/${year}`;
}

/** A fund's holdings: titles, names with tags, a line of cash, a total and a disclaimer. */
export function fundHoldings() {
  return [
    ["Made-up Bond Fund"],
    ["Inception Date", "Apr 04, 2007"],
    ["Fund Holdings as of", "Jun 20, 2025"],
    [],
    ["Name", "Asset Class", "Weight (%)", "Price", "Maturity", "Coupon (%)"],
    ...TIDY_BONDS.map(({ issuer, price, maturity, coupon }, index) => {
      const name = `${issuer}${[" 144A", " MTN", "/THE", " (REGS)", ""][index]}`;
      return [name, "Fixed Income", 19, price, maturity, coupon];
    }),
    ["LIQUIDITY FUND", "Money Market", 5, 1, "2049-12-31", 3.65],
    ["Total", "", 100, "", "", 5.35],
    ["Holdings are subject to change."],
  ];
}

/** A flat par curve, in the layout of the US Treasury's file. */
export function treasuryFile(days) {
  const lines = Object.entries(days).map(([date, rate]) => [date, ...Array(5).fill(rate)].join());
  return ["Date,6 Mo,1 Yr,2 Yr,10 Yr,30 Yr", ...lines].join("\n");
}

/** The semiannual par yield, in percent, of a flat continuous rate. */
export const parPercent = (rate) => 200 * Math.expm1(rate / 2);
