import { Matrix, determinant, inverse } from "ml-matrix";
import { SETTLEMENT, cleanPrice, line, randomTerms } from "./made-up-bonds";
import { seededRandom } from "./random";

// Tsuda's model written out literally, and markets priced on it. No code is shared with the product.

const DAY = 86_400_000;

export const total = (values) => values.reduce((a, b) => a + b, 0);
export const polynomial = (coefficients, x) => total(coefficients.map((c, k) => c * x ** (k + 1)));

export const DISCOUNT = { alpha: 0.1, delta: [-0.35, -0.12, -0.09] };

export const discountOf =
  ({ alpha, delta }) =>
  (s) =>
    1 + polynomial(delta, 1 - Math.exp(-alpha * s));

/** Of a semiannual ACT/ACT bond that is due on a day up to the 28th. */
export function paymentsOf({ coupon, maturity }) {
  const start = Date.parse(SETTLEMENT);
  const date = new Date(maturity);
  const dates = [];
  for (; date.getTime() > start; date.setUTCMonth(date.getUTCMonth() - 6)) {
    dates.unshift(date.getTime());
  }
  return {
    times: dates.map((time) => (time - start) / DAY / 365),
    amounts: dates.map((_, j) => coupon / 2 + (j === dates.length - 1 ? 100 : 0)),
    accrued: ((coupon / 2) * (start - date.getTime())) / (dates[0] - date.getTime()),
  };
}

/** (3.11). */
export function lossesOf({ times, amounts }, H, recovery) {
  return times.map((s, j) => amounts[j] * H(s) - 100 * recovery * (H(s) - H(times[j - 1] ?? 0)));
}

/** Clean. */
export function tsudaPrice(terms, D, H = () => 0, recovery = 0) {
  const payments = paymentsOf(terms);
  const losses = lossesOf(payments, H, recovery);
  const values = payments.times.map((s, j) => (payments.amounts[j] - losses[j]) * D(s));
  return total(values) - payments.accrued;
}

/** (3.26) and (3.27), payment by payment. */
export function doubleSumCovariance(bonds, rho) {
  return bonds.map((one, i) =>
    bonds.map((other, u) => {
      const [m, n] = [one.times.at(-1), other.times.at(-1)];
      const weight = i === u ? m : rho * Math.min(m, n) * Math.exp(-Math.abs(m - n));
      const products = one.times.flatMap((s, j) =>
        other.times.map((t, k) => one.amounts[j] * other.amounts[k] * Math.exp(-Math.abs(s - t))),
      );
      return weight * total(products);
    }),
  );
}

/** Step 2 for one industry's quadratic, with every matrix formed and inverted. */
export function literalFit(bonds, D, { recovery, rhoA, rhoB }) {
  const payments = bonds.map(paymentsOf);
  const value = ({ times }, amounts) => total(amounts.map((amount, j) => amount * D(times[j])));
  const X = new Matrix(
    payments.map((own) =>
      [1, 2].map((k) =>
        value(
          own,
          lossesOf(own, (s) => s ** k, recovery),
        ),
      ),
    ),
  );
  const y = Matrix.columnVector(bonds.map((bond) => tsudaPrice(bond, D) - bond.price));

  let zeta = [0, 0];
  let V, precision, information;
  for (let round = 0; round < 15; round++) {
    const losses = payments.map((own) => lossesOf(own, (s) => polynomial(zeta, s), recovery));
    const covariance = (amountOf, rho) =>
      doubleSumCovariance(
        payments.map(({ times, amounts }, i) => ({
          times,
          amounts: amounts.map((amount, j) => amountOf(amount, losses[i][j])),
        })),
        rho,
      );
    V = new Matrix(covariance((_, loss) => loss, rhoA));
    V.add(covariance((amount, loss) => amount - loss, rhoB));
    precision = inverse(V);
    information = inverse(X.transpose().mmul(precision).mmul(X));
    zeta = information.mmul(X.transpose()).mmul(precision).mmul(y).to1DArray();
  }
  const e = Matrix.sub(y, X.mmul(Matrix.columnVector(zeta)));
  const squares = e.transpose().mmul(precision).mmul(e).get(0, 0);
  const n = bonds.length;
  return {
    zeta,
    covariance: information.mul(squares / (n - 2)).to2DArray(),
    logLikelihood:
      -(n / 2) * (Math.log((2 * Math.PI * squares) / n) + 1) - 0.5 * Math.log(determinant(V)),
  };
}

export const TRUTH = {
  A: { recovery: 0.6, Foods: [0.008, 0.0006], Steel: [0.012, 0.0004] },
  BBB: { recovery: 0.3, Foods: [0.015, 0.0008], Steel: [0.02, 0.0005] },
};

/** Bonds priced on the model itself, four to an issuer, with `noise` a year in price. */
export function tsudaMarket({ truth = TRUTH, discount = DISCOUNT, count = 12, noise = 0 } = {}) {
  const random = seededRandom(2006);
  const D = discountOf(discount);
  const bond = (names, H, recovery, size) => {
    const terms = randomTerms(random, 9);
    const error = size * paymentsOf(terms).times.at(-1) * random.normal();
    return { ...names, ...terms, price: tsudaPrice(terms, D, H, recovery) + error };
  };
  const governments = Array.from({ length: 16 }, (_, i) =>
    bond({ id: `G${i}`, issuer: "State", rating: "GOV", industry: null }, undefined, 0, noise / 10),
  );
  const corporates = Object.entries(truth).flatMap(([rating, { recovery, ...industries }]) =>
    Object.entries(industries).flatMap(([industry, zeta]) =>
      Array.from({ length: count }, (_, i) => {
        const issuer = `${industry} ${rating}${Math.floor(i / 4)}`;
        const names = { id: `${issuer}-${i}`, issuer, rating, industry };
        return bond(names, (s) => polynomial(zeta, s), recovery, noise);
      }),
    ),
  );
  return [...governments, ...corporates];
}

/**
 * Two ratings of 30 issuers, priced on a continuous hazard, which is not the model being fitted.
 * Every tenth issuer is named "Weak" and has twice the hazard. Prices err by 5 basis points of yield.
 */
export function marketWithWeakIssuers(seed, rates) {
  const random = seededRandom(seed);
  const bond = (names, market, noise) => {
    const terms = randomTerms(random, 9);
    const error = noise * paymentsOf(terms).times.at(-1) * random.normal();
    return { ...names, ...terms, price: cleanPrice(terms, { rates, ...market }) * (1 + error) };
  };
  const governments = Array.from({ length: 25 }, () =>
    bond({ issuer: "State", rating: "GOV", industry: null }, {}, 0.5e-4),
  );
  const corporates = Object.entries({ A: 0.006, BBB: 0.012 }).flatMap(([rating, level]) =>
    Array.from({ length: 30 }, (_, i) => {
      const isWeak = i % 10 === 0;
      const issuer = `${isWeak ? "Weak" : "Sound"} ${rating}${i}`;
      const names = { issuer, rating, industry: ["Foods", "Steel", "Rail"][i % 3] };
      const hazard = level * (1 + 0.2 * (i % 3)) * (isWeak ? 2 : 1);
      const market = { hazard: line(hazard, 0.05 * hazard), recovery: 0.4 };
      return Array.from({ length: random.integer(3, 5) }, () => bond(names, market, 5e-4));
    }).flat(),
  );
  return [...governments, ...corporates];
}
