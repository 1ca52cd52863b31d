import { expect, test } from "vitest";
import { BetaDistribution } from "../../../shared/numerics/beta";

// Defaults, trials and x; then scipy's cdf at x, and its 2.5% and 97.5% points.
test.each([
  [0, 1, 0.3, 0.6607459491435457, 0.0003855809807559011, 0.8532536836904248],
  [0, 500, 0.0001, 0.24823637700458387, 9.815777236487936e-7, 0.0050087878001096745],
  [1, 1, 0.9, 0.6041813035905921, 0.1467463163095751, 0.9996144190192441],
  [588, 77332, 0.007, 0.023160043705307703, 0.007009613184153572, 0.008234399763735438],
  [500000, 1000000, 0.501, 0.9772500030291726, 0.49902001919386424, 0.5009799808061357],
  [3, 1000000, 1e-9, 2.716539789661223e-12, 8.449352895506829e-7, 8.006360094243219e-6],
  [40, 50, 0.01, 4.694233969047242e-72, 0.6741731038857686, 0.8922659692341359],
])("%d defaults of %d agree with scipy", (defaults, count, x, cdf, low, high) => {
  const beta = new BetaDistribution(defaults + 0.5, count - defaults + 0.5);
  expect(beta.cdf(x)).toBeWithinRelative(1e-8, cdf);
  expect(beta.quantile(0.025)).toBeWithinRelative(1e-8, low);
  expect(beta.quantile(0.975)).toBeWithinRelative(1e-8, high);
});

test.each([0, 1e-12, 0.2, 0.5, 0.99, 1])("Beta(½, ½) at %d is the arcsine law", (x) => {
  const exact = (2 / Math.PI) * Math.asin(Math.sqrt(x));
  expect(new BetaDistribution(0.5, 0.5).cdf(x)).toBeWithin(1e-13, exact);
});
