// Bonds priced from known curves by brute force, sharing no code with the product.

export const SETTLEMENT = "2025-06-20";

const DAY = 86_400_000;

export function daysAfter(days, date = SETTLEMENT) {
  return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}

/** A zero-coupon bond due in exactly `years` × 365 days. */
export function zero(years, price, more = {}) {
  return { coupon: 0, maturity: daysAfter(365 * years), price, settlement: SETTLEMENT, ...more };
}

/** A curve level + slope·t, with its integral. */
export function line(level, slope = 0) {
  return { value: (t) => level + slope * t, integral: (t) => level * t + 0.5 * slope * t * t };
}

/** The clean price of a semiannual ACT/ACT bond that is due on a day up to the 28th. */
export function cleanPrice({ coupon, maturity }, { rates, hazard = line(0), recovery = 0 }) {
  const start = Date.parse(SETTLEMENT);
  const yearsTo = (time) => (time - start) / DAY / 365;
  const riskyDiscount = (t) => Math.exp(-rates.integral(t) - hazard.integral(t));

  const date = new Date(maturity);
  const years = yearsTo(date.getTime());
  let value = 100 * riskyDiscount(years);
  let next;
  while (date.getTime() > start) {
    next = date.getTime();
    value += (coupon / 2) * riskyDiscount(yearsTo(next));
    date.setUTCMonth(date.getUTCMonth() - 6);
  }
  value += 100 * recovery * simpson((t) => hazard.value(t) * riskyDiscount(t), 0, years);
  return value - ((coupon / 2) * (start - date.getTime())) / (next - date.getTime());
}

export function simpson(integrand, from, to, steps = 200) {
  const width = (to - from) / steps;
  let total = integrand(from) + integrand(to);
  for (let i = 1; i < steps; i++) total += (i % 2 ? 4 : 2) * integrand(from + i * width);
  return (total * width) / 3;
}

/** Terms with a maturity up to `longest` years away. */
export function randomTerms(random, longest = 15) {
  const date = new Date(SETTLEMENT);
  date.setUTCMonth(date.getUTCMonth() + random.integer(7, 12 * longest), random.integer(1, 28));
  const maturity = date.toISOString().slice(0, 10);
  return { coupon: random.integer(8, 56) / 8, maturity, settlement: SETTLEMENT };
}

/** `count` bonds priced on a market, with normal errors of `noise` in yield. */
export function madeUpBonds(random, count, names, market, noise = 0) {
  return Array.from({ length: count }, () => {
    const terms = randomTerms(random);
    const years = (Date.parse(terms.maturity) - Date.parse(SETTLEMENT)) / DAY / 365;
    const duration = Math.max(1, (1 - Math.exp(-0.04 * years)) / 0.04);
    const price = cleanPrice(terms, market) * (1 + noise * duration * random.normal());
    return { ...names, ...terms, price };
  });
}
