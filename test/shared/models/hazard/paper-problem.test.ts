import { describe, expect, test } from "vitest";
import { range } from "../../../../shared/base/collections";
import { dayOfIsoDate } from "../../../../shared/market/dates";
import { PaperProblem } from "../../../../shared/models/hazard/paper-problem";
import { RatingCurves } from "../../../../shared/models/hazard/rating-curves";
import { PenalisedFit } from "../../../../shared/numerics/least-squares/penalised-fit";
import { differences, fixedStrength } from "../../../../shared/numerics/least-squares/penalties";
import { emptyLinearisation } from "../../../../shared/numerics/least-squares/problem";
import { logistic } from "../../../../shared/numerics/logistic";
import { Spline } from "../../../../shared/numerics/spline";
import { quantile, sorted, standardDeviation } from "../../../../shared/numerics/statistics";
import { buildSchedule } from "../../../../shared/pricing/build-schedule";
import { defaultLeg, riskyValue } from "../../../../shared/pricing/price-equation";
import { SETTLEMENT, line, randomTerms } from "../../../support/made-up-bonds";
import { seededRandom } from "../../../support/random";

describe("analytic slopes agree with finite differences", () => {
  const random = seededRandom(9);
  const quotes = (count) =>
    range(count).map((index) => {
      const { coupon, maturity } = randomTerms(random, 30);
      const dates = { maturity: dayOfIsoDate(maturity), settlement: dayOfIsoDate(SETTLEMENT) };
      const schedule = buildSchedule({ coupon, frequency: 2, dayCount: "ACT/ACT", ...dates });
      const ratios = [index % 3, 10 * (index % 2)];
      return { label: "", schedule, dirtyPrice: 100, issuer: `I${index % 4}`, ratios };
    });
  const sectors = range(5).map((rank) => ({ name: `S${rank}`, quotes: quotes(12) }));

  function expectSlopes(evaluate, observations, point) {
    const at = (coefficients) => {
      const out = emptyLinearisation(observations);
      evaluate(coefficients, out);
      return out;
    };
    const { slopes } = at(point);
    const step = 1e-6;
    point.forEach((value, k) => {
      const [below, above] = [-step, step].map((shift) => at(point.with(k, value + shift)));
      observations.forEach(({ columns }, i) => {
        const measured = (below.residuals[i] - above.residuals[i]) / (2 * step);
        expect(slopes[i][columns.indexOf(k)] ?? 0).toBeWithin(1e-5, measured);
      });
    });
  }

  test.each([
    ["rates and recovery fitted", { riskFree: quotes(15) }],
    ["rates given", { riskFree: Spline.flat(0.03) }],
    ["recovery given", { riskFree: quotes(15), recovery: 0.3 }],
  ])("in the paper method, with %s", (_, inputs) => {
    const problem = new PaperProblem({ sectors, ...inputs }, { rates: 6, hazard: 5 });
    const point = Float64Array.from(problem.parameters, () => random.uniform(0.01, 0.08));
    const evaluate = (coefficients, out) => problem.evaluate(coefficients, [], out);
    expectSlopes(evaluate, problem.observations, point);
  });

  test("in the market method", () => {
    const curveSet = new RatingCurves(sectors, Spline.flat(0.03), { issuerEffects: true });
    const observations = sectors.flatMap((sector, notch) =>
      sector.quotes.map(() => ({ columns: curveSet.columns(notch) })),
    );
    const count = curveSet.ratioColumns.at(-1) + 1;
    const point = Float64Array.from(range(count), () => random.uniform(0.01, 0.08));
    const effects = [0.1, -0.2, 0.3, 0];
    const evaluate = (coefficients, out) => curveSet.evaluate(0.4, coefficients, effects, out);
    expectSlopes(evaluate, observations, point);
  });
});

describe("the paper's section 3.4, where r = 0.01·t and h = κ·t", () => {
  const [KAPPA, ETA] = [0.02, 1];
  const marketOf = (kappa, eta) => ({
    rates: { knots: [], ...line(0, 0.01) },
    hazard: { knots: [], ...line(0, kappa) },
    recovery: logistic(eta),
  });

  test("the recovery term is the corrected closed form, not the printed 0.707", () => {
    const term = 100 * logistic(ETA) * defaultLeg(marketOf(KAPPA, ETA), 2);
    expect(term).toBeWithin(5e-8, 2.8382358);
  });

  /** Estimates of κ and δ from prices with unit errors. λ = 1e-9 stands for plain likelihood. */
  function estimate(seed, count, lambda) {
    const random = seededRandom(seed);
    const bonds = range(count).map(() => {
      const first = random.uniform(0.2, 2);
      const flows = { times: [first, first + 0.5], amounts: [1, 101] };
      return { flows, price: riskyValue(flows, marketOf(KAPPA, ETA)) + random.normal() };
    });
    const { coefficients } = new PenalisedFit({
      parameters: [
        { start: KAPPA, lower: 1e-4, upper: 1 },
        { start: ETA, lower: -5, upper: 5 },
      ],
      penalties: [{ terms: differences([0, 1], 0), strength: fixedStrength(count * lambda) }],
      constraints: [],
      observations: bonds.map(() => ({ columns: [0, 1], group: 0 })),
      errors: { distribution: "normal", pooling: 0.1, priorScale: 0.005 },
      evaluate([kappa, eta], _effects, { residuals, slopes }) {
        const markets = [marketOf(kappa, eta), marketOf(kappa + 1e-7, eta)];
        const recovery = logistic(eta);
        bonds.forEach(({ flows, price }, i) => {
          const [value, moved] = markets.map((market) => riskyValue(flows, market));
          residuals[i] = price - value;
          slopes[i][0] = (moved - value) / 1e-7;
          slopes[i][1] = 100 * recovery * (1 - recovery) * defaultLeg(markets[0], flows.times[1]);
        });
      },
    });
    return [coefficients[0], logistic(coefficients[1])];
  }

  test("penalised estimates of κ and δ scatter less than plain ones", () => {
    const [plain, penalised] = [1e-9, 0.001].map((lambda) =>
      range(25).map((seed) => estimate(seed, 50, lambda)),
    );
    // The paper draws box plots.
    const boxHeight = (values) => quantile(sorted(values), 0.75) - quantile(sorted(values), 0.25);
    for (const parameter of [0, 1]) {
      const [before, after] = [plain, penalised].map((all) => all.map((pair) => pair[parameter]));
      expect(boxHeight(after)).toBeLessThan(0.5 * boxHeight(before));
      expect(standardDeviation(after)).toBeLessThan(standardDeviation(before));
    }
  });
});
