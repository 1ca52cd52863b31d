import { afterAll, beforeAll, expect, test } from "vitest";
import { creditcells, startServer } from "../support/local-host";
import { xlsxOf } from "../support/saved-files";

const PAR_BOND = [
  ["coupon", "maturity", "price"],
  [4, new Date("2030-06-20"), 100],
];

let server;
beforeAll(async () => (server = await startServer()));
afterAll(() => server.stop());

test("a workbook is the first argument of a request, with the others in the query", async () => {
  const response = await server.post("bond-yield?settlement=2025-06-20", await xlsxOf(PAR_BOND));
  expect((await response.json()).result[0].yield).toBeWithin(1e-12, 0.04);
});

test("a damaged workbook is a 400 that names the argument", async () => {
  const response = await server.post("bond-yield", (await xlsxOf(PAR_BOND)).slice(0, 500));
  expect(await response.json()).toMatchObject({ status: 400, argument: "bonds" });
});

test("the command line reads a workbook", async () => {
  const words = ["bond-yield", "-", "--settlement", "2025-06-20", "--json"];
  const { stdout } = creditcells(words, await xlsxOf(PAR_BOND));
  expect(JSON.parse(stdout).result[0].yield).toBeWithin(1e-12, 0.04);
});
