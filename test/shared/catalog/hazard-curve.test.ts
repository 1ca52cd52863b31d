import { describe, expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { SAMPLE_BONDS } from "../../../shared/catalog/samples/bonds";
import { call, nonEmpty, refusal, result, statisticsOf } from "../../support/calls";
import { expectOrderedCurves } from "../../support/curves";
import { SETTLEMENT, line, madeUpBonds, zero } from "../../support/made-up-bonds";
import { seededRandom } from "../../support/random";
import { recordsOf } from "../../support/real-data";

const curve = (source, rates, options, tenors) =>
  call("HAZARD_CURVE", { source, rates, options, tenors });
const column = ({ result: rows }, name) => rows.map((row) => row[name]);
const all = (count, tolerance, value) => Array(count).fill(expect.toBeWithin(tolerance, value));

describe("hard cases", () => {
  test.each([
    [75, 0.03, 0, 0.02753641],
    [75, 0.03, 0.4, 0.05145087],
    [96.628029, -0.005, 0.4, 0.02],
  ])(
    "a five-year zero at %d, rate %d, recovery %d, has a flat hazard of %d",
    (price, rate, recovery, hazard) => {
      const reply = curve([zero(5, price)], rate, { recovery });
      expect(column(reply, "hazard")).toEqual(all(6, 5e-9, hazard));
      expect(reply.warnings).toEqual([]);
    },
  );

  test("prices that need a negative hazard give a curve that never falls, and name the bond", () => {
    const reply = curve(
      [zero(1, 90, { id: "SHORT" }), zero(2, 92, { id: "LONG" })],
      0,
      "recovery=0",
      [0.5, 1, 1.5, 2, 3],
    );
    expectOrderedCurves(reply.result, ["unrated"]);
    expect(reply.warnings).toEqual([expect.stringMatching(/far from the fitted curve.*LONG/)]);
    expect(reply.result[0].note).toContain("LONG");
  });

  test("a price above risk-free gives a hazard of 0, and a warning", () => {
    const reply = curve([zero(1, 98)], 0.03);
    expect(column(reply, "hazard")).toEqual(Array(6).fill(0));
    expect(reply.warnings).toEqual([expect.stringContaining("above the risk-free value")]);
  });

  test("a price below recovery says so, alone or among others", () => {
    const distressed = {
      coupon: 8.25,
      dayCount: "30/360",
      maturity: "2021-05-24",
      price: 16.25,
      settlement: "2021-05-10",
    };
    expect(refusal("HAZARD_CURVE", { source: [distressed], rates: 0.01 }).detail).toContain(
      "price is below recovery",
    );

    const reply = curve([zero(5, 75), zero(3, 30)], 0.03);
    expect(reply.warnings).toEqual([
      expect.stringMatching(/left out: row 2: its price is below recovery/),
    ]);
    expect(column(reply, "hazard")).toEqual(all(6, 5e-9, 0.05145087));
  });

  test.each([0, 4])("two prices %i days apart give one flat curve between theirs", (days) => {
    const later = zero(5 + days / 365, 75.2);
    const [low, high] = [later, zero(5, 75)].map((bond) => curve([bond], 0.03).result[0].hazard);
    const hazards = column(curve([zero(5, 75), later], 0.03), "hazard");
    expect(hazards).toEqual(all(6, (high - low) / 10, (low + high) / 2));
  });

  test("a distressed issuer may have a hazard above 1", () => {
    const price = 100 * Math.exp(-3.03) + (40 * 3 * (1 - Math.exp(-3.03))) / 3.03;
    expect(curve([zero(1, price)], 0.03).result[0].hazard).toBeWithin(1e-6, 3);
  });

  test("the 1904 date system gives the same curve", () => {
    const bond = { coupon: 5, price: 95, settlement: SETTLEMENT };
    const expected = curve([{ ...bond, maturity: "2030-06-15" }], 0.03);
    expect(curve([{ ...bond, maturity: 47_649 }], 0.03)).toEqual(expected);
    expect(curve([{ ...bond, maturity: 46_187 }], 0.03, "dateSystem=1904")).toEqual(expected);
  });
});

test("every column follows from a flat hazard in closed form", () => {
  const [rate, hazard, years] = [0.03, 0.05, 5];
  const total = rate + hazard;
  const risky = Math.exp(-total * years);
  const price = 100 * risky + (40 * hazard * (1 - risky)) / total;
  // Each quarter is the first, scaled by survival, so one quarter gives the CDS spread.
  const quarter = Math.exp(-total / 4);
  const annuity = quarter / 4 + (hazard * (1 - quarter * (1 + total / 4))) / total ** 2;
  const cdsSpread = (0.6 * hazard * (1 - quarter)) / total / ((annuity * 365) / 360);

  const [row] = curve([zero(years, price, { issuer: "Acme" })], rate, undefined, years).result;

  const close = (value) => expect.toBeWithin(1e-10, value);
  expect(Object.entries(row)).toEqual(
    Object.entries({
      credit: "Acme",
      rating: "",
      tenor: years,
      defaultProbability: close(1 - Math.exp(-hazard * years)),
      survival: close(Math.exp(-hazard * years)),
      hazard: close(hazard),
      recovery: 0.4,
      spread: close(-Math.log(price / 100) / years - rate),
      cdsSpread: close(cdsSpread),
      riskyZeroRate: close(total),
      low: expect.toSatisfy((low) => low < row.defaultProbability),
      high: expect.toSatisfy((high) => high > row.defaultProbability),
      note: "",
    }),
  );
});

describe("a made-up market", () => {
  const rates = line(-0.004, 0.002);
  const hazards = { AA: line(0.004, 0.0004), BBB: line(0.012, 0.001), B: line(0.07, -0.002) };
  const market = (seed, noise, count = 60) => {
    const random = seededRandom(seed);
    return [
      ...madeUpBonds(random, 30, { rating: "GOV" }, { rates }, noise / 5),
      ...Object.entries(hazards).flatMap(([rating, hazard]) =>
        madeUpBonds(random, count, { rating }, { rates, hazard, recovery: 0.4 }, noise),
      ),
    ];
  };
  const expectTruth = (rows, tolerance) => {
    for (const { rating, tenor, defaultProbability } of rows) {
      expect(defaultProbability).toBeWithin(
        tolerance,
        1 - Math.exp(-hazards[rating].integral(tenor)),
      );
    }
  };

  test("without noise gives back its curves", () => {
    const source = market(1, 0);
    expectTruth(result("HAZARD_CURVE", { source }), 2e-5);
    for (const { tenor, zeroRate, forwardRate, discount } of nonEmpty(
      result("RATE_CURVE", { source }),
    )) {
      expect(zeroRate).toBeWithin(1e-5, rates.integral(tenor) / tenor);
      expect(forwardRate).toBeWithin(5e-5, rates.value(tenor));
      expect(discount).toBeWithin(2e-5, Math.exp(-rates.integral(tenor)));
    }
  });

  test("a stale quote is named, and does not bend its curve", () => {
    const source = market(2, 2e-4);
    source[100] = { ...source[100], id: "STALE", price: source[100].price - 15 };
    const reply = call("HAZARD_CURVE", { source });
    expectTruth(reply.result, 1.5e-3);
    expect(reply.warnings).toEqual([
      expect.stringMatching(/^1 bond far from the fitted curve: STALE.*cheap/),
    ]);
  });

  test("the order of the rows changes nothing", () => {
    const source = market(3, 5e-4);
    const expected = column(curve(source), "defaultProbability").map((value) =>
      expect.toBeWithin(1e-10, value),
    );
    expect(column(curve(source.toReversed()), "defaultProbability")).toEqual(expected);
  });

  test.each(range(12))("ratings do not cross though prices do, seed %i", (seed) => {
    const swapped = { AA: "BBB", BBB: "AA", B: "B", GOV: "GOV" };
    const source = market(seed, 30e-4, 1 + seed).map((bond) => ({
      ...bond,
      rating: swapped[bond.rating],
    }));
    expectOrderedCurves(curve(source, undefined, undefined, range(40, 1)).result, [
      "AA",
      "BBB",
      "B",
    ]);
  });

  test("issuers' own hazards are found, unless issuer effects are off", () => {
    const random = seededRandom(5);
    const factors = [0.5, 0.8, 1, 1.25, 2];
    const bonds = factors.flatMap((factor) =>
      madeUpBonds(
        random,
        12,
        { rating: "A", issuer: `x${factor}` },
        { rates: line(0.03), hazard: line(0.01 * factor), recovery: 0.4 },
        1e-4,
      ),
    );
    const credit = [...factors.map((factor) => `x${factor}`), "A"];
    const hazardsWith = (options) =>
      column(
        call("HAZARD_CURVE", { source: bonds, rates: 0.03, credit, tenors: 5, options }),
        "hazard",
      );

    expect(hazardsWith()).toEqual(
      [...factors, 1].map((factor) => expect.toBeWithinRelative(0.03, 0.01 * factor)),
    );
    expect(new Set(hazardsWith("issuerEffects=false")).size).toBe(1);
  });
});

describe("credit and tenors", () => {
  const model = result("HAZARD_FIT", { bonds: SAMPLE_BONDS });
  const pick = (credit, tenors = 5, source = model) =>
    call("HAZARD_CURVE", { source, credit, tenors });

  test.each([
    ["Baa2", ["BBB"]],
    ["bb, A", ["BB", "A"]],
    [
      [["A"], [null], ["cedar rail"]],
      ["A", "Cedar Rail"],
    ],
    [[{ issuer: "Fir Media", rating: "BBB" }], ["Fir Media"]],
  ])("%j picks %j", (credit, names) => expect(column(pick(credit), "credit")).toEqual(names));

  test("a rating wins over an issuer of its name, and a split issuer takes its lowest on a tie", () => {
    const bonds = recordsOf(SAMPLE_BONDS).map((bond) =>
      /^(ALD|ELM)/.test(bond.id) ? { ...bond, issuer: "A" } : bond,
    );
    expect(column(pick(["A", "issuer:A"], 5, bonds), "rating")).toEqual(["A", "BB"]);
  });

  test("an unknown credit or a bad tenor spoils only its rows", () => {
    const reply = pick(["A", "Ceder Rail"], ["6M", -1]);
    expect(column(reply, "hazard").map((hazard) => hazard !== null)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(reply.result[0].tenor).toBe(0.5);
    expect(reply.errors.map(({ detail }) => detail)).toEqual([
      "tenors, row 2: tenor must be above zero; got -1.",
      expect.stringMatching(/^credit, row 2: .*Did you mean Cedar Rail\?/),
    ]);
  });

  test("a rating with no bonds gets no curve, not its neighbour's", () => {
    expect(refusal("HAZARD_CURVE", { source: model, credit: "BBB+" }).detail).toContain(
      "It has A, BBB, BB.",
    );
  });

  test("past the last bond the hazard stays flat, and the note says so", () => {
    const [near, far] = pick("BBB", [20, 50]).result;
    expect(far.hazard).toBe(near.hazard);
    expect(near.note).toContain("Extrapolated");
  });

  test("what only a fit could use is refused beside a model, not ignored", () => {
    expect(refusal("HAZARD_CURVE", { source: model, options: "recovery=0.2" }).detail).toContain(
      "already fitted",
    );
    expect(refusal("HAZARD_CURVE", { source: model, rates: 0.03 }).argument).toBe("rates");
  });
});

describe("the bonds of a fit", () => {
  const sample = recordsOf(SAMPLE_BONDS);
  const last = sample.at(-1);

  test("rows that cannot be used are listed, and change nothing", () => {
    const bad = [
      { price: null },
      { price: "#N/A" },
      { maturity: "2020-01-01" },
      { rating: "Q7" },
      { rating: "D" },
    ];
    const reply = curve([
      ...sample,
      ...bad.map((change, i) => ({ ...last, id: `BAD${i}`, ...change })),
    ]);
    expect(column(reply, "hazard")).toEqual(column(curve(sample), "hazard"));
    expect(reply.warnings[0]).toMatch(
      /^5 bonds left out: BAD0 .*blank.*BAD1 .*#N\/A.*BAD2 .*matured.*BAD3 .*no agency's scale.*BAD4 .*default/,
    );
    expect(reply.result[0].note).toMatch(/^5 bonds left out: BAD0/);
  });

  test.each([
    [
      "no government bonds",
      sample.filter(({ rating }) => rating !== "GOV"),
      "Give rates, such as 0.04",
    ],
    ["no corporates", sample.filter(({ rating }) => rating === "GOV"), "no corporate bond"],
    ["an id with two prices", [...sample, { ...last, price: 70 }], "also in row 24"],
    [
      "a far settlement",
      [...sample, { ...last, id: "X", settlement: "2025-06-26" }],
      "row 25: settlement 2025-06-26",
    ],
    [
      "two days",
      sample.map((bond, i) => ({ ...bond, quoteDate: `2025-06-1${i % 2}` })),
      "quoteDate=2025-06-11",
    ],
    [
      "two currencies",
      sample.map((bond, i) => ({ ...bond, ccy: i % 2 ? "USD" : "EUR" })),
      "mixes currencies",
    ],
    ["too many", Array(20_001).fill(last), "20,000 bonds in a fit"],
  ])("%s is refused", (_, source, cause) =>
    expect(refusal("HAZARD_CURVE", { source }).detail).toContain(cause),
  );

  test("quoteDate picks one day of many", () => {
    const day = (quoteDate, shift) =>
      sample.map((bond) => ({ ...bond, quoteDate, price: bond.price + shift }));
    const picked = curve(
      [...day("2025-06-17", 3), ...day("2025-06-18", 0)],
      undefined,
      "quoteDate=2025-06-18",
    );
    expect(picked).toEqual(curve(sample));
  });

  test("sectors order ratings that are on no agency's scale", () => {
    const names = { GOV: "GOV", A: "Prime", BBB: "Standard", BB: "Watch" };
    const renamed = sample.map((bond) => ({ ...bond, rating: names[bond.rating] }));
    const reply = curve(renamed, undefined, "sectors=Prime,Standard,Watch");
    expect(column(reply, "hazard")).toEqual(column(curve(sample), "hazard"));
  });

  test("unrated issuers get curves of their own, after the ratings", () => {
    const bonds = sample.map((bond) => (bond.rating === "BB" ? { ...bond, rating: "NR" } : bond));
    const model = result("HAZARD_FIT", { bonds });
    expect(column(curve(model, undefined, undefined, 5), "credit")).toEqual([
      "A",
      "BBB",
      "Elm Airlines",
      "Fir Media",
    ]);
    expect(statisticsOf(model)).toMatchObject({
      count: 24,
      governmentBonds: 6,
      curves: 4,
      "count:Fir Media": 3,
    });
  });
});
