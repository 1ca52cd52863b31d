import { describe, expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { neglog } from "../../../shared/models/hybrid/neglog";
import { logistic, logit } from "../../../shared/numerics/logistic";
import { call, nonEmpty, refusal, result, statisticsOf } from "../../support/calls";
import { smallPanel } from "../../support/made-up-panel";
import { hasRealData, sharedText } from "../../support/real-data";
import { usPanel } from "../../support/us-panel";

const fit = (panel, options, macro?) => result("PD_FIT", { panel, options, macro });

/** One horizon's coefficients, without their prefix. */
function termsAt({ coefficients }, horizon) {
  const horizonOf = ({ term }) => Number(/^h(\d+):/.exec(term)?.[1] ?? 1);
  return coefficients
    .filter((each) => horizonOf(each) === horizon)
    .map((each) => ({ ...each, term: each.term.replace(/^h\d+:/, "") }));
}

/** What a user would build by look-up: each row with the outcome of so many years later. */
function shifted(panel, years, lastYear = Infinity) {
  const outcomes = new Map(panel.map((row) => [`${row.firm} ${row.year}`, row.default]));
  return panel
    .map((row) => ({ ...row, default: outcomes.get(`${row.firm} ${row.year + years}`) }))
    .filter((row) => row.default !== undefined && row.year + years <= lastYear);
}

// Every seventh row is missing, and the rest are out of order.
const PANEL = smallPanel({ firms: 500 })
  .filter((_, index) => index % 7 !== 3)
  .sort((a, b) => a.z - b.z);
const MACRO = range(14, 1998).map((year) => ({ year, spread: 2 + Math.sin(year * year) }));
const FIRMS = [
  { firm: "Weak", year: 2003, industry: "Mining", x: 1.5, z: -1 },
  { firm: "Strong", year: 2003, industry: "Banks", x: -1, z: 0.5 },
];

describe.each([
  ["features=x,z"],
  ["smooth=x; categories=industry; link=probit"],
  ["features=x,z,spread; lags=spread:1", MACRO],
  ["features=x,z; periodEffects=true; cluster=firm; penalty=firth"],
  ["features=x,z; effects=fixed; group=industry"],
  ["features=x,z; effects=random; group=year"],
  ["features=x,z; select=bic"],
])("with %s", (options, macro) => {
  test("each horizon is the fit of a panel shifted by period, and PD_CURVE compounds them", () => {
    const model = fit(PANEL, `${options}; horizons=3`, macro);
    const curve = result("PD_CURVE", { model, firms: FIRMS, macro });
    expect(curve.map(({ firm, horizon }) => firm[0] + horizon).join()).toBe("W1,W2,W3,S1,S2,S3");

    const survivals = [1, 1];
    for (const horizon of [1, 2, 3]) {
      const alone = fit(shifted(PANEL, horizon - 1), options, macro);
      expect(termsAt(model, horizon)).toEqual(alone.coefficients);
      result("PD_PREDICT", { model: alone, firms: FIRMS, macro }).forEach(({ pd }, firm) => {
        survivals[firm] *= 1 - pd;
        expect(curve[3 * firm + horizon - 1]).toMatchObject({
          conditional: expect.toBeWithin(1e-14, pd),
          cumulative: expect.toBeWithin(1e-14, 1 - survivals[firm]),
        });
      });
    }
  });
});

test("with a constant alone, the curve is Kaplan and Meier's, and leavers are censored", () => {
  // Of 100 firms, 10 default in the first year and 40 leave. Of the other 50, 20 default next.
  const panel = range(100).flatMap((firm) => [
    { firm, year: 2001, default: Number(firm < 10) },
    ...(firm >= 50 ? [{ firm, year: 2002, default: Number(firm < 70) }] : []),
  ]);
  const model = fit(panel, "horizons=2");
  expect(termsAt(model, 2)[0].estimate).toBeWithin(1e-9, logit(20 / 50));
  const options = "horizon=2; columns=cumulative,marginal,survival";
  const [point] = result("PD_CURVE", { model, firms: [{ firm: "New" }], options });
  const first = 30 / 150;
  expect(point.survival).toBeWithin(1e-9, (1 - first) * 0.6);
  expect(point.marginal).toBeWithin(1e-9, (1 - first) * 0.4);
  expect(point.cumulative).toBeWithin(1e-9, 1 - (1 - first) * 0.6);
});

test.each([
  ["counts", (year) => year - 2000],
  ["quarters", (year) => `${2000 + Math.floor((year - 2000) / 4)}Q${((year - 2000) % 4) + 1}`],
  ["months", (year) => `2001-0${year - 2000}`],
  ["year ends that wander", (year) => `${year}-03-${25 + (year % 7)}`],
])("periods may be %s", (_, periodOf) => {
  const panel = PANEL.map(({ year, ...row }) => ({ ...row, period: periodOf(year) }));
  const options = "features=x,z; horizons=4";
  expect(fit(panel, options).coefficients).toEqual(fit(PANEL, options).coefficients);
});

test("a later row gives its outcome even if it lacks a feature", () => {
  const panel = PANEL.map((row) => (row.default === 1 && row.x > 1 ? { ...row, z: null } : row));
  const events = (rows) => statisticsOf(fit(rows, "features=x,z; horizons=2"))["h2:events"];
  expect(events(panel)).toBe(shifted(PANEL, 1).filter((row) => row.default === 1).length);
});

test("no horizon learns from an outcome in the test periods, and each is tested on its own", () => {
  const model = fit(PANEL, "features=x,z; horizons=4; testFrom=2006");
  const statistics = statisticsOf(model);
  const alone = fit(shifted(PANEL, 1, 2005), "features=x,z");
  expect(termsAt(model, 2)).toEqual(alone.coefficients);

  const firms = shifted(PANEL, 1).filter(({ year }) => year >= 2006);
  const scores = result("PD_PREDICT", { model: alone, firms }).map(({ pd }) => pd);
  const ratio = result("ACCURACY_RATIO", { scores, outcomes: firms.map((row) => row.default) });
  expect(statistics["h2:testAccuracyRatio"]).toBeWithin(1e-12, ratio);
  expect(statistics).toMatchObject({
    horizons: 4,
    "h2:testCount": firms.length,
    "h4:testCount": 0,
  });
  expect(model.warnings).toEqual([expect.stringMatching(/^At horizon 4: There is no testAcc/)]);
});

test("one horizon keeps format 1, and PD_PREDICT reads the first of several", () => {
  const [one, three] = [1, 3].map((horizons) => fit(PANEL, { features: "x,z", horizons }));
  expect([one.format, three.format]).toEqual([1, 2]);
  const predictions = (model) => result("PD_PREDICT", { model, firms: FIRMS });
  expect(predictions(three)).toEqual(predictions(one));
  const reply = call("PD_CURVE", { model: one, firms: FIRMS });
  expect([reply.result.length, reply.warnings[0]]).toEqual([
    2,
    expect.stringContaining("horizons=5"),
  ]);
  expect(
    refusal("PD_CURVE", { model: three, firms: FIRMS, options: "horizon=5" }).detail,
  ).toContain('Fit it again with "horizons=5"');
});

test("a bad row keeps its place at every horizon, and is one error", () => {
  const model = fit(PANEL, "features=x,z; horizons=2");
  const reply = call("PD_CURVE", { model, firms: [{ ...FIRMS[0], x: "#N/A" }, FIRMS[1]] });
  expect(reply.result.map(({ cumulative }) => cumulative === null)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(reply.result[1].note).toContain("#N/A");
  expect(reply.errors).toHaveLength(1);
});

test.each([
  [
    PANEL.map((row) => ({ x: row.x, year: row.year, default: row.default })),
    2,
    /firm column.*for horizons/,
  ],
  [
    PANEL.map((row) => ({ x: row.x, firm: row.firm, default: row.default })),
    2,
    /period column.*for horizons/,
  ],
  [PANEL.filter(({ year }) => year === 2001), 2, /no firm has two/],
  [PANEL.map((row) => ({ ...row, year: `2020-01-0${row.year - 2000}` })), 2, /number them 1, 2, 3/],
  [PANEL.filter(({ year }) => year < 2004), 5, /^At horizon 4: No firm has two rows.*"horizons=3"/],
  [PANEL, 0, /at least 1/],
  [PANEL, 2.5, /whole number/],
])("refusal %#", (panel, horizons, cause) => {
  expect(refusal("PD_FIT", { panel, options: { features: "x", horizons } }).detail).toMatch(cause);
});

test.skipIf(!hasRealData)("five horizons of the US panel agree with statsmodels", () => {
  const [header, ...rows] = usPanel();
  const panel = [header, ...rows.filter(([, year]) => year >= 2003)];
  const model = fit(panel, "features=profitability,marketCover; neglog=profitability; horizons=5");
  const statistics = statisticsOf(model);
  const firms = [{ profitability: -0.3, marketCover: 0.5 }];
  const curve = result("PD_CURVE", { model, firms });
  const cases = JSON.parse(sharedText("reference/horizons.json")).cases.filter(
    (own) => own.horizon,
  );
  for (const { horizon, count, events, coefficients } of nonEmpty(cases)) {
    const prefix = horizon === 1 ? "" : `h${horizon}:`;
    expect([statistics[`${prefix}count`], statistics[`${prefix}events`]]).toEqual([count, events]);
    expect(termsAt(model, horizon).map(({ estimate }) => estimate)).toEqual(
      coefficients.map((value) => expect.toBeWithin(1e-6, value)),
    );
    const score = coefficients[0] + coefficients[1] * neglog(-0.3) + coefficients[2] * 0.5;
    expect(curve[horizon - 1].conditional).toBeWithinRelative(1e-6, logistic(score));
  }
});
