import { expect, test } from "vitest";
import { SAMPLE_BONDS } from "../../../../shared/catalog/samples/bonds";
import { downgradeMarket } from "../../../../shared/catalog/samples/downgrade-market";
import { call, refusal, result } from "../../../support/calls";
import { recordsOf } from "../../../support/real-data";

const rated = recordsOf(SAMPLE_BONDS);
const unrated = rated.map((bond) => ({ ...bond, rating: null }));
const byId = rated.map(({ id, rating }) => ({ ISIN: id.toLowerCase(), 格付: rating }));
const byIssuer = rated.map(({ issuer, rating }) => ({ issuer: `株式会社${issuer}`, rating }));
const model = result("HAZARD_FIT", { bonds: rated });
const corporate = rated.find(({ rating }) => rating === "A");

const priced = (bond, ratings) =>
  call("BOND_PRICE", { model, bonds: [{ ...corporate, ...bond }], ratings });
const priceAs = (rating) => priced({ rating }).result[0].modelPrice;

test.each([
  ["id", byId],
  ["issuer", byIssuer],
])("ratings joined by %s give what a rating column gives", (_, ratings) => {
  expect(result("HAZARD_FIT", { bonds: unrated, ratings })).toEqual(model);
  expect(result("BOND_PRICE", { model, bonds: unrated, ratings })).toEqual(
    result("BOND_PRICE", { model, bonds: rated }),
  );
});

test("a bond's id wins over its issuer, with or without leading zeros", () => {
  const ratings = [
    { issuer: corporate.issuer, rating: "A" },
    { id: 42, rating: "BBB" },
  ];
  expect(priced({ id: "0042", rating: null }, ratings).result[0].modelPrice).toBe(priceAs("BBB"));
  expect(priceAs("BBB")).toBeLessThan(priceAs("A"));
});

test("a bond's own rating wins, with a warning", () => {
  const reply = priced({}, [{ id: corporate.id, rating: "BBB" }]);
  expect(reply.result[0].modelPrice).toBe(priceAs("A"));
  expect(reply.warnings.join()).toContain("1 bond with a different rating in ratings");
});

test("rows that match nothing are named, on both sides", () => {
  const warnings = priced({ rating: null }, [{ issuer: "Nobody", rating: "A" }]).warnings.join();
  expect(warnings).toContain(`1 bond with no row in ratings: ${corporate.id}`);
  expect(warnings).toContain('1 row of ratings matching no bond: "Nobody" (row 1)');
});

test("two ratings for one issuer spoil its bonds", () => {
  const ratings = ["A", "BBB"].map((rating) => ({ issuer: corporate.issuer, rating }));
  const [{ detail }] = priced({ rating: null }, ratings).errors;
  expect(detail).toContain("A in row 1 but BBB in row 2");
});

test.each([
  [{ source: unrated, ratings: [{ rating: "A" }] }, "neither an id nor an issuer"],
  [{ source: unrated, ratings: [{ id: 1 }] }, "no rating column"],
  [{ source: model, ratings: byId }, "already fitted"],
  [{ source: [{ tenor: 5, spread: 0.01 }], rates: 0.02, ratings: byId }, "CDS quotes"],
])("ratings that cannot be joined are refused (%#)", (given, cause) => {
  const detail = expect.stringContaining(cause);
  expect(refusal("HAZARD_CURVE", given)).toMatchObject({ argument: "ratings", detail });
});

test("joined ratings give the same deviations, but cannot show that nobody was downgraded", () => {
  const [header, ...rows] = downgradeMarket(14);
  const history = rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
  const firstDay = history.filter(({ settlement }) => settlement === history[0].settlement);
  const ratings = firstDay.map(({ issuer, rating, industry }) => ({ issuer, rating, industry }));
  const bare = (bonds) => bonds.map((bond) => ({ ...bond, rating: null, industry: null }));
  const options = "recovery=0.4; rhoA=0; rhoB=0";

  expect(result("LOSS_DEVIATION", { bonds: bare(firstDay), options, ratings })).toEqual(
    result("LOSS_DEVIATION", { bonds: firstDay, options }),
  );
  const ranks = result("DOWNGRADE_RANK", { bonds: bare(history), options, ratings });
  expect(new Set(ranks.map(({ downgraded }) => downgraded))).toEqual(new Set([null]));
});
