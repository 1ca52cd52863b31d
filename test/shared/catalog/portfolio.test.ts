import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { baselCorrelation } from "../../../shared/models/portfolio/portfolio";
import { normalCdf, normalDensity, normalQuantile } from "../../../shared/numerics/normal";
import { sum } from "../../../shared/numerics/statistics";
import reference from "../../reference/portfolio.json";
import { call, nonEmpty, refusal, result } from "../../support/calls";
import { madeUpPositions } from "../../support/made-up-positions";
import { published } from "../../support/published";
import { seededRandom } from "../../support/random";

const GRID_TOLERANCE = 0.005;

const total = (rows, name) => sum(rows.map((row) => row[name]));
const alike = (count, position) => Array.from({ length: count }, () => position);
const conditionalPd = (pd, rho, z) =>
  normalCdf((normalQuantile(pd) - Math.sqrt(rho) * z) / Math.sqrt(1 - rho));

/** The definitions, applied to every set of defaults in turn. */
function enumerate(positions, level) {
  const chances = new Float64Array(2 ** positions.length);
  for (let z = -9; z <= 9; z += 0.05) {
    let given = [0.05 * normalDensity(z)];
    for (const { pd, correlation } of positions) {
      const p = conditionalPd(pd, correlation, z);
      given = [...given.map((chance) => chance * (1 - p)), ...given.map((chance) => chance * p)];
    }
    given.forEach((chance, set) => (chances[set] += chance));
  }
  const lossesIn = (set) => positions.map(({ exposure }, i) => ((set >> i) & 1) * exposure);
  const outcomes = [...chances].map((chance, set) => ({ chance, set, loss: sum(lossesIn(set)) }));
  const chanceOf = (isIn) =>
    total(
      outcomes.filter(({ loss }) => isIn(loss)),
      "chance",
    );

  let cumulative = 0;
  outcomes.sort((a, b) => a.loss - b.loss);
  const valueAtRisk = outcomes.find(({ chance }) => (cumulative += chance) >= level).loss;
  const share =
    (1 - level - chanceOf((loss) => loss > valueAtRisk)) / chanceOf((loss) => loss === valueAtRisk);
  const weight = (loss) => (loss > valueAtRisk ? 1 : loss === valueAtRisk ? share : 0);
  const contributions = positions.map((_, i) =>
    sum(
      outcomes.map(
        ({ chance, set, loss }) => (chance * weight(loss) * lossesIn(set)[i]) / (1 - level),
      ),
    ),
  );
  return { valueAtRisk, expectedShortfall: sum(contributions), contributions };
}

function smallBook(seed, drawExposure) {
  const random = seededRandom(seed);
  return range(random.integer(1, 9)).map(() => ({
    exposure: drawExposure(random),
    pd: 10 ** random.uniform(-3, -0.3),
    correlation: random.uniform(0, 0.9),
  }));
}

describe("against known answers", () => {
  test.each(reference.cases)(
    "the reference holds at correlation $arguments.options.correlation",
    (each) => {
      nonEmpty(result("PORTFOLIO_LOSS", each.arguments)).forEach((row, i) => {
        for (const [name, value] of Object.entries(each.expected[i])) {
          expect(row[name], name).toBeWithinRelative(1e-9, value);
        }
      });
    },
  );

  test.each(range(8))("whole exposures are exact, in total and by position (book %i)", (seed) => {
    const positions = smallBook(seed, ({ integer }) => integer(1, 6));
    for (const level of [0.9, 0.999]) {
      const expected = enumerate(positions, level);
      const [row] = result("PORTFOLIO_LOSS", { positions, levels: level });
      expect(row.valueAtRisk).toBe(expected.valueAtRisk);
      expect(row.expectedShortfall).toBeWithinRelative(1e-8, expected.expectedShortfall);
      nonEmpty(result("RISK_CONTRIBUTIONS", { positions, level })).forEach(
        ({ expectedShortfall }, i) =>
          expect(expectedShortfall).toBeWithinRelative(1e-7, expected.contributions[i]),
      );
    }
  });

  test.each(range(12))(
    "exposures of any size and mix are within half a percent (book %i)",
    (seed) => {
      const positions = smallBook(seed, ({ uniform }) => 10 ** uniform(0, seed % 2 ? 12 : 1));
      for (const row of nonEmpty(result("PORTFOLIO_LOSS", { positions }))) {
        const expected = enumerate(positions, row.level);
        expect(row.valueAtRisk).toBeWithinRelative(GRID_TOLERANCE, expected.valueAtRisk);
        expect(row.expectedShortfall).toBeWithinRelative(
          GRID_TOLERANCE,
          expected.expectedShortfall,
        );
      }
    },
  );

  test.each([0, 0.2])(
    "3,000 loans a hair apart lose what equal ones do, at correlation %f",
    (correlation) => {
      const { uniform } = seededRandom(2);
      const even = alike(3000, { exposure: Math.PI, pd: 0.03 });
      const uneven = even.map(({ pd }) => ({ exposure: Math.PI * (1 + 1e-7 * uniform()), pd }));
      const [exact, split] = [even, uneven].map((positions) =>
        result("PORTFOLIO_LOSS", { positions, options: { correlation } }),
      );
      nonEmpty(split).forEach((row, i) => {
        expect(row.valueAtRisk).toBeWithinRelative(GRID_TOLERANCE, exact[i].valueAtRisk);
        expect(row.expectedShortfall).toBeWithinRelative(
          GRID_TOLERANCE,
          exact[i].expectedShortfall,
        );
      });
    },
  );

  test("a large even portfolio approaches Vasicek's formula", () => {
    const { inputs, expected, tolerance } = published("hull-vasicek-credit-var");
    const { exposure, pd, recovery, correlation, confidence } = inputs;
    const limit =
      exposure * (1 - recovery) * conditionalPd(pd, correlation, -normalQuantile(confidence));
    const [few, many, most] = [100, 3000, 100_000].map((count) => {
      const positions = alike(count, { exposure: exposure / count, pd, lgd: 1 - recovery });
      return result("PORTFOLIO_LOSS", {
        positions,
        levels: confidence,
        options: { correlation },
      })[0].valueAtRisk;
    });
    expect(many - limit).toBeLessThan((few - limit) / 10);
    expect(most).toBeWithinRelative(5e-4, limit);
    expect(most).toBeWithin(tolerance.loss, expected.loss);
  });

  test("the default correlation gives Basel's corporate risk weights", () => {
    const { inputs, expected, tolerance } = published("basel-irb-corporate");
    inputs.pd.forEach((pd, i) => {
      const b = (0.11852 - 0.05478 * Math.log(pd)) ** 2;
      const stressed = conditionalPd(pd, baselCorrelation(pd), -normalQuantile(0.999));
      const capital =
        (inputs.lgd * (stressed - pd) * (1 + (inputs.maturity - 2.5) * b)) / (1 - 1.5 * b);
      expect(1250 * capital).toBeWithin(tolerance.riskWeight, expected.riskWeight[i]);
    });

    const positions = madeUpPositions(20);
    const stated = positions.map((each) => ({ ...each, correlation: baselCorrelation(each.pd) }));
    expect(result("PORTFOLIO_LOSS", { positions })).toEqual(
      result("PORTFOLIO_LOSS", { positions: stated }),
    );
  });

  test("a cumulative probability equal to the level reaches it", () => {
    const rows = result("PORTFOLIO_LOSS", { positions: [{ exposure: 123.456, pd: 0.01 }] });
    expect(rows.map(({ valueAtRisk }) => valueAtRisk)).toEqual([0, 0, 123.456]);
    expect(rows[0].expectedShortfall).toBeWithinRelative(1e-9, 123.456 / 5);
    expect(rows[0].standardDeviation).toBeWithinRelative(1e-9, 123.456 * Math.sqrt(0.01 * 0.99));
  });

  test("a giant that never reaches the level leaves the others' VaR as it was", () => {
    const positions = madeUpPositions(200);
    const giant = { exposure: 1e18, pd: 1e-9, lgd: 1 };
    const [without] = result("PORTFOLIO_LOSS", { positions, levels: 0.99 });
    const [row] = result("PORTFOLIO_LOSS", { positions: [...positions, giant], levels: 0.99 });
    expect(row.valueAtRisk).toBeWithinRelative(0.002, without.valueAtRisk);
    expect(row.expectedShortfall).toBeWithinRelative(1e-4, without.expectedShortfall + 1e11);
  });
});

describe("identities", () => {
  const position = fc.record({
    exposure: fc.oneof(
      fc.integer({ min: 0, max: 9 }),
      fc.double({ min: 1e-3, max: 1e9, noNaN: true }),
    ),
    pd: fc.constantFrom(0, 1e-6, 0.003, 0.02, 0.3, 0.97, 1),
    correlation: fc.constantFrom(0, 0.12, 0.6),
  });

  test("contributions sum to the totals, and the distribution has their mean", () => {
    const book = fc.array(position, { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(book, fc.constantFrom(0.5, 0.95, 0.9993), (positions, level) => {
        const [row] = result("PORTFOLIO_LOSS", { positions, levels: level });
        const parts = result("RISK_CONTRIBUTIONS", { positions, level });
        expect(total(parts, "expectedLoss")).toBeWithinRelative(1e-12, row.expectedLoss);
        expect(total(parts, "expectedShortfall")).toBeWithinRelative(1e-8, row.expectedShortfall);
        expect(row.expectedShortfall).toBeGreaterThanOrEqual(row.valueAtRisk);

        const points = result("LOSS_DISTRIBUTION", { positions });
        expect(total(points, "probability")).toBeWithin(1e-9, 1);
        const mean = sum(points.map(({ loss, probability }) => loss * probability));
        expect(mean).toBeWithinRelative(0.001, row.expectedLoss);
      }),
      { numRuns: 15 },
    );
  });

  test("the three functions agree on 400 unlike positions, in any order and unit", () => {
    const positions = madeUpPositions(400, { spread: 2 });
    const rows = result("PORTFOLIO_LOSS", { positions });
    const points = result("LOSS_DISTRIBUTION", { positions });
    const inYen = positions
      .toReversed()
      .map((each) => ({ ...each, exposure: each.exposure * 157.3 }));
    const yenRows = result("PORTFOLIO_LOSS", { positions: inYen });
    nonEmpty(rows).forEach(({ level, valueAtRisk }, i) => {
      expect(points.find(({ cumulative }) => cumulative >= level).loss).toBeWithinRelative(
        0.002,
        valueAtRisk,
      );
      expect(yenRows[i].valueAtRisk / 157.3).toBeWithinRelative(0.002, valueAtRisk);
    });
    const parts = result("RISK_CONTRIBUTIONS", { positions });
    expect(total(parts, "expectedShortfall")).toBeWithinRelative(1e-9, rows[1].expectedShortfall);
  });

  test("independent equal loans have the binomial distribution", () => {
    const positions = alike(3, { exposure: 10, pd: 0.1, lgd: 0.45 });
    const points = result("LOSS_DISTRIBUTION", { positions, options: "correlation=0" });
    expect(points.map(({ loss }) => loss)).toEqual([0, 4.5, 9, 13.5]);
    [0.729, 0.243, 0.027, 0.001].forEach((chance, i) =>
      expect(points[i].probability).toBeWithin(1e-14, chance),
    );
  });

  test("the positions of one issuer default together", () => {
    const positions = "id,issuer,exposure,pd\na,Acme,30,0.02\nb,ACME,10,0.02\nc,,25,0.05";
    const merged = "exposure,pd\n40,0.02\n25,0.05";
    expect(result("PORTFOLIO_LOSS", { positions })).toEqual(
      result("PORTFOLIO_LOSS", { positions: merged }),
    );
    const [a, b] = result("RISK_CONTRIBUTIONS", { positions });
    expect(a.id).toBe("a");
    expect(a.expectedShortfall).toBeWithinRelative(1e-12, 3 * b.expectedShortfall);
  });
});

describe("tables as people keep them", () => {
  const plain = result("PORTFOLIO_LOSS", {
    positions: "exposure,pd,lgd\n1200,0.005,0.45\n300,0.02,0.6",
  });

  test.each([
    "与信一覧\n\n与信額,倒産確率,損失率\n1200,0.5%,45%\n300,2%,60%",
    "EAD,PD (%),LGD (%)\n1200,0.5,45\n300,2,60",
    "Amount;PD (bp);Loss given default\n1.200,00;50;0,45\n300;200;0,6",
  ])("%j", (positions) => {
    expect(result("PORTFOLIO_LOSS", { positions })).toEqual(plain);
  });

  test("a blank lgd is 1, and says so", () => {
    const reply = call("PORTFOLIO_LOSS", { positions: "exposure,pd,lgd\n100,0.1,0.5\n100,0.1," });
    expect(reply.result[0].expectedLoss).toBeWithin(1e-12, 15);
    expect(reply.warnings).toEqual(["1 position with a blank lgd, taken as 1: row 3."]);
  });

  test("a bad level spoils only its own row", () => {
    const reply = call("PORTFOLIO_LOSS", { positions: "exposure,pd\n5,0.1", levels: [99, "99%"] });
    expect(reply.result.map(({ valueAtRisk }) => valueAtRisk)).toEqual([null, 5]);
    expect(reply.errors).toMatchObject([{ argument: "levels", row: 1 }]);
  });

  test.each([
    ["0.9,0.99", [0.9, 0.99]],
    ["90%,99%", [0.9, 0.99]],
    ["0,99", [0.99]],
  ])("levels may be written %s", (levels, expected) => {
    const rows = result("PORTFOLIO_LOSS", { positions: "exposure,pd\n5,0.1", levels });
    expect(rows.map(({ level }) => level)).toEqual(expected);
  });
});

describe.each(["PORTFOLIO_LOSS", "LOSS_DISTRIBUTION", "RISK_CONTRIBUTIONS"])(
  "%s refuses",
  (name) => {
    test.each([
      ["B,10,1.5", "pd", "Did you mean 1.5%?"],
      ["B,10,-0.1", "pd", "at least 0"],
      ["B,10,", "pd", "pd is blank"],
      ["B,,0.1", "exposure", "exposure is blank"],
      ["B,#N/A,0.1", "exposure", "#N/A"],
      ["A,10,0.02", "pd", "0.01 in row 2"],
    ])("the row %s", (line, column, cause) => {
      expect(refusal(name, { positions: `issuer,exposure,pd\nA,5,0.01\n${line}` })).toMatchObject({
        argument: "positions",
        row: 3,
        column,
        detail: expect.stringContaining(cause),
      });
    });

    test("a percent header over what may be fractions", () => {
      expect(refusal(name, { positions: "exposure,PD (%)\n5,0.05" }).code).toBe("ambiguous");
    });
  },
);

test("more work than a request may ask for is refused", () => {
  const given = { positions: madeUpPositions(60_000), options: "correlation=0.999" };
  expect(refusal("PORTFOLIO_LOSS", given).status).toBe(413);
});

describe("shorts", () => {
  const hedged = (short) => [
    { issuer: "Alder", exposure: 9000, side: "Long", pd: 0.004, lgd: 0.5 },
    { issuer: "Alder", pd: 0.004, lgd: 0.5, ...short },
  ];

  test.each([
    { exposure: 6000, side: "Short" },
    { exposure: -6000 },
    { exposure: 6000, side: "sell" },
    { exposure: 6000, side: "buy", type: "CDS" },
  ])("net against the issuer's longs, written as %o", (short) => {
    const positions = hedged(short);
    const [row] = result("PORTFOLIO_LOSS", { positions, levels: 0.999 });
    expect(row).toMatchObject({ valueAtRisk: 1500, expectedShortfall: 1500, expectedLoss: 6 });
    const parts = result("RISK_CONTRIBUTIONS", { positions, level: 0.999 });
    expect(parts.map((part) => part.expectedShortfall)).toEqual([4500, -3000]);
  });

  test.each([
    [{ exposure: -6000, side: "short" }, "has a side too"],
    [{ exposure: 6000, side: "flat" }, "long, short, buy or sell"],
    [{ exposure: 6000, side: "long", type: "CDS" }, "meaning protection"],
  ])("are refused where %o is unclear", (short, cause) => {
    expect(refusal("PORTFOLIO_LOSS", { positions: hedged(short) }).detail).toContain(cause);
  });

  test("leave no risk where they cancel, though the sum is not exact", () => {
    const positions = [0.1, 0.2, -0.3].map((exposure) => ({ issuer: "A", exposure, pd: 0.5 }));
    expect(result("LOSS_DISTRIBUTION", { positions })).toMatchObject([{ loss: 0, probability: 1 }]);
  });

  const withShorts = (seed, drawSize) => [
    { exposure: -2, pd: 0.2, correlation: 0.3 },
    ...smallBook(seed, (random) => (random.uniform() < 0.4 ? -1 : 1) * drawSize(random)),
  ];

  test.each(range(8))("of whole size are exact, in total and by position (book %i)", (seed) => {
    const positions = withShorts(seed, ({ integer }) => integer(1, 6));
    for (const level of [0.1, 0.9, 0.999]) {
      const expected = enumerate(positions, level);
      const [row] = result("PORTFOLIO_LOSS", { positions, levels: level });
      expect(row.valueAtRisk).toBeWithin(0, expected.valueAtRisk);
      expect(row.expectedShortfall).toBeWithin(1e-7, expected.expectedShortfall);
      nonEmpty(result("RISK_CONTRIBUTIONS", { positions, level })).forEach((part, i) =>
        expect(part.expectedShortfall).toBeWithin(1e-6, expected.contributions[i]),
      );
    }
  });

  test.each(range(6))("of any size are within 1% of a deviation (book %i)", (seed) => {
    const positions = withShorts(seed, ({ uniform }) => 10 ** uniform(0, 2));
    for (const row of nonEmpty(result("PORTFOLIO_LOSS", { positions }))) {
      const expected = enumerate(positions, row.level);
      const tolerance = 0.01 * row.standardDeviation;
      expect(row.valueAtRisk).toBeWithin(tolerance, expected.valueAtRisk);
      expect(row.expectedShortfall).toBeWithin(tolerance, expected.expectedShortfall);
    }
  });

  test("of a large book give a distribution with the book's mean and deviation", () => {
    const positions = madeUpPositions(300).map((position, i) => ({
      ...position,
      exposure: (i % 3 === 0 ? -1 : 1) * position.exposure,
    }));
    const [row] = result("PORTFOLIO_LOSS", { positions, levels: 0.99 });
    const points = result("LOSS_DISTRIBUTION", { positions });
    const mean = sum(points.map(({ loss, probability }) => loss * probability));
    const variance = sum(points.map(({ loss, probability }) => (loss - mean) ** 2 * probability));
    expect(points[0].loss).toBeLessThan(0);
    expect(mean).toBeWithinRelative(1e-6, row.expectedLoss);
    expect(Math.sqrt(variance)).toBeWithinRelative(1e-3, row.standardDeviation);
    const parts = result("RISK_CONTRIBUTIONS", { positions, level: 0.99 });
    expect(total(parts, "expectedShortfall")).toBeWithinRelative(1e-6, row.expectedShortfall);
  });

  test("say so when a giant position leaves a value at risk coarse", () => {
    const positions = [
      { exposure: -1e7 * Math.PI, pd: 0.01 },
      { exposure: 100, pd: 0.2 },
    ];
    expect(call("PORTFOLIO_LOSS", { positions, levels: 0.95 }).warnings[0]).toContain("rounded");
  });
});
