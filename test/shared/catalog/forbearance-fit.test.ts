import { describe, expect, test } from "vitest";
import reference from "../../reference/forbearance.json";
import { call, refusal, result } from "../../support/calls";

const [{ arguments: given, expected: EXPECTED }] = reference.cases;
const FIRMS = given.firms;
const HULL = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };

const fit = (firms, options = {}) => result("FORBEARANCE_FIT", { firms, options });

test("the reference holds", () => {
  const rows = fit(FIRMS);
  expect(rows).toHaveLength(EXPECTED.length);
  EXPECTED.forEach(({ sumOfSquares, ...exact }, i) => {
    expect(rows[i]).toMatchObject(exact);
    expect(rows[i].sumOfSquares).toBeWithinRelative(1e-9, sumOfSquares);
  });
});

test("the curve is the whole grid, with its minimum marked", () => {
  const small = fit(FIRMS, { curve: true }).filter(({ group }) => group === "small");
  expect(small.map(({ forbearance }) => Math.round(100 * forbearance))).toEqual(
    Array.from({ length: 51 }, (_, step) => 100 - step),
  );
  expect(small.filter(({ note }) => note)).toMatchObject([
    { forbearance: 0.96, note: "The minimum." },
  ]);
});

test("finds the forbearance that made the default rates, at any horizon", () => {
  const firms = [2, 3, 5].map((equity) => {
    const firm = { ...HULL, equity };
    return { ...firm, defaultRate: result("EDP", { ...firm, horizon: 3, forbearance: 0.77 }) };
  });
  const [row] = fit(firms, { horizon: 3 });
  expect(row).toMatchObject({ group: "all", forbearance: 0.77, count: 3 });
  expect(row.sumOfSquares).toBeWithin(1e-20, 0);
});

test("an EDP that underflows still has a finite logarithm", () => {
  const firms = [{ ...HULL, equity: 0.01, equityVol: 0.2, defaultRate: 0.01 }];
  expect(fit(firms, { curve: true }).at(-1).sumOfSquares).toBeGreaterThan(745 ** 2);
});

test.each([
  [0.9, 1],
  [1e-12, 0.5],
])(
  "a default rate of %d puts the minimum on the edge at %d, with a warning",
  (defaultRate, edge) => {
    const { result: rows, warnings } = call("FORBEARANCE_FIT", {
      firms: [{ ...HULL, defaultRate }],
    });
    expect(rows[0].forbearance).toBe(edge);
    expect(warnings).toEqual([expect.stringContaining("edge of the grid")]);
  },
);

describe("breaks", () => {
  const day = (firm, equity) => ({ ...HULL, firm, equity, defaultRate: 0.01 });

  test("group a firm's days by its mean size, and a firm on a break goes above it", () => {
    const firms = [day("C", 30), day("B", 8), day("B", 12), day("A", 2), day("A", 11)];
    expect(fit(firms, "breaks=10, 20")).toMatchObject([
      { group: "below 10", count: 2 },
      { group: "10 to 20", count: 2 },
      { group: "20 and above", count: 1 },
    ]);
  });

  test("give the reference's groups, and name a group that is empty", () => {
    const reply = call("FORBEARANCE_FIT", { firms: FIRMS, options: { breaks: [1, 5e10] } });
    expect(reply.result.map(({ forbearance }) => forbearance)).toEqual([0.96, 0.87]);
    expect(reply.warnings.join(" ")).toMatch(/group column was not used.*no firms.*below 1\./);
  });

  test.each(["breaks=10,000, 20,000", "breaks=20,10", "breaks=big"])("%s is refused", (options) => {
    expect(refusal("FORBEARANCE_FIT", { firms: FIRMS, options }).argument).toBe("options");
  });
});

describe("the table", () => {
  test("may have Japanese headers, and percent under a header that says so", () => {
    const firms = FIRMS.map(({ group, equity, equityVol, debt, rate, defaultRate }) => ({
      企業群: group,
      時価総額: equity,
      "ボラティリティ(%)": 100 * equityVol,
      負債: debt,
      金利: rate,
      デフォルト率: `${100 * defaultRate}%`,
    }));
    expect(fit(firms)[1].sumOfSquares).toBeWithinRelative(1e-9, EXPECTED[1].sumOfSquares);
  });

  test("loses only its bad rows, which are listed", () => {
    const firms = [...FIRMS, { ...FIRMS[0], debt: 0 }, { ...FIRMS[0], defaultRate: null }];
    const { result: rows, warnings } = call("FORBEARANCE_FIT", { firms });
    expect(rows[0].sumOfSquares).toBeWithinRelative(1e-9, EXPECTED[0].sumOfSquares);
    expect(warnings[0]).toMatch(
      /2 rows left out: row 25: debt is blank.*row 26: defaultRate is blank/,
    );
  });

  test("has a default rate of 0 raised to 0.01%, with a warning", () => {
    const [zero, floor] = [0, 1e-4].map((defaultRate) =>
      call("FORBEARANCE_FIT", { firms: [{ ...HULL, defaultRate }] }),
    );
    expect(zero.result[0].sumOfSquares).toBe(floor.result[0].sumOfSquares);
    expect(zero.warnings[0]).toContain("of 0 raised to 0.0001");
  });

  test.each([
    [
      [0.28, 1.3, 3.9].map((defaultRate) => ({ ...HULL, defaultRate })),
      'head it "defaultRate (%)"',
    ],
    [[{ ...HULL, "defaultRate (%)": 0.08 }], "could be 0.08% or 8%"],
    [[{ ...HULL, defaultRate: "high" }], "row 1: defaultRate must be a number"],
    [[HULL], "no defaultRate column"],
  ])("is refused when it is %j", (firms, cause) => {
    expect(refusal("FORBEARANCE_FIT", { firms }).detail).toContain(cause);
  });
});
