import { readFileSync } from "node:fs";
import http from "node:http";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { FunctionApp } from "../../functions/host/function-app";
import { CATALOG } from "../../shared/catalog/catalog";
import { SAMPLE_BONDS } from "../../shared/catalog/samples/bonds";
import { routeName } from "../../shared/engine/definition";
import { call, result } from "../support/calls";
import { EURO_RATINGS, US_RATINGS, expectOrderedCurves } from "../support/curves";
import { startServer } from "../support/local-host";
import { EURO_BONDS, US_BONDS, hasRealData, sharedPath } from "../support/real-data";

const HULL = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };
const HULL_EDP = 0.12697124106279664;

let server;

beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server?.stop());

const get = (address, headers) => fetch(server.origin + address, { headers });

async function expectProblem(pending, status, detail) {
  const response = await pending;
  expect(response.status).toBe(status);
  expect(response.headers.get("content-type")).toBe("application/problem+json");
  const problem = await response.json();
  expect(problem).toMatchObject({
    status,
    code: expect.any(String),
    detail: expect.stringContaining(detail),
  });
  return problem;
}

test("the bundle registers a function for each entry, and all that compute need a key", async () => {
  const { functions } = await FunctionApp.load(path.join(inject("buildFolder"), "app"));
  const namesAt = (level) =>
    functions
      .filter(({ trigger }) => trigger.authLevel === level)
      .map(({ metadata }) => metadata.name);
  expect(namesAt("function")).toEqual([...CATALOG.map(routeName), "batch"]);
  expect(namesAt("anonymous")).toEqual(["health", "openapi-json", "docs", "zz-files"]);
});

describe("a function's route", () => {
  test("gives a scalar for scalars, by POST and by GET", async () => {
    const posted = await (await server.post("edp", HULL)).json();
    expect(posted).toEqual({
      result: expect.toBeWithin(1e-12, HULL_EDP),
      errors: [],
      warnings: [],
    });
    expect(await (await get(`/api/v1/edp?${new URLSearchParams(HULL)}`)).json()).toEqual(posted);
  });

  test("takes one rate by GET where a table of rates could stand", async () => {
    const query = "spread=100&coupon=100&maturity=5Y&tradeDate=2025-03-20&rates=0.04";
    const reply = await (await get(`/api/v1/cds-upfront?${query}`)).json();
    expect(reply.result).toBeWithin(1e-12, 0);
  });

  test("keeps the good rows beside a bad one", async () => {
    const response = await server.post("edp", { ...HULL, equity: [3, -1] });
    expect(response.status).toBe(200);
    expect(await response.json()).toEqual({
      result: [expect.toBeWithin(1e-12, HULL_EDP), null],
      errors: [{ row: 2, argument: "equity", detail: "equity must be above zero; got -1." }],
      warnings: [],
    });
  });

  test("gives a result of over 32 MB whole, in any script", async () => {
    const firms = {
      ...HULL,
      equity: Array.from({ length: 180_000 }, (_, i) => i % 9000 || "格付"),
    };
    const response = await server.post("merton", firms);
    const text = await response.text();
    expect(response.headers.get("content-type")).toBe("application/json");
    expect(text.length).toBeGreaterThan(32 * 2 ** 20);
    expect(text === JSON.stringify(call("MERTON", firms))).toBe(true);
  });

  test("answers the example that its OpenAPI entry gives", async () => {
    const { paths } = await (await get("/api/v1/openapi.json")).json();
    for (const route of CATALOG.map(routeName)) {
      const { example } = paths[`/${route}`].post.requestBody.content["application/json"];
      const response = await server.post(route, example);
      expect([route, response.status, (await response.json()).errors]).toEqual([route, 200, []]);
    }
  });

  test("takes a CSV body as the first argument, with the others in the query", async () => {
    const route =
      "hazard-curve?credit=BBB&tenors=1,5&recovery=30%25&options=columns%3Dtenor,recovery";
    const response = await server.post(route, SAMPLE_BONDS, {
      "content-type": "text/csv",
      accept: "text/csv",
    });
    expect(response.headers.get("content-type")).toContain("text/csv");
    expect(await response.text()).toBe("tenor,recovery\n1,0.3\n5,0.3\n");
  });

  test("reads a model back from its CSV form", async () => {
    const csv = await (
      await server.post("hazard-fit", SAMPLE_BONDS, { accept: "text/csv" })
    ).text();
    const curves = await (await server.post("hazard-curve", csv)).json();
    expect(curves.result).toEqual(result("HAZARD_CURVE", { source: SAMPLE_BONDS }));
  });

  test("keeps text that a spreadsheet would run as text, and negative numbers as numbers", async () => {
    const bonds = [
      { id: "=cmd|x", coupon: 0, maturity: "2026-01-01", price: 101, settlement: "2025-01-01" },
    ];
    const body = { bonds, options: { columns: ["id", "simpleYield"], header: false } };
    const csv = await (await server.post("bond-yield", body, { accept: "text/csv" })).text();
    expect(csv).toBe(`'=cmd|x,${-1 / 101}\n`);
  });

  test.skipIf(!hasRealData).each([
    [EURO_BONDS, EURO_RATINGS],
    [US_BONDS, US_RATINGS],
  ])("gives ordered curves out to 100 years for %s", async (file, ratings) => {
    const tenors = Array.from({ length: 200 }, (_, i) => (i + 1) / 2);
    const response = await server.post(
      `hazard-curve?tenors=${tenors}`,
      readFileSync(sharedPath(file)),
    );
    expectOrderedCurves((await response.json()).result, ratings);
  });
});

describe("a call that fails as a whole", () => {
  test.each([
    ["{", 400, "not JSON"],
    ["", 400, "empty"],
    ["[1]", 400, "object of names"],
    ['{"equity":1e999,"equityVol":1,"debt":1,"rate":0}', 422, "equity must be a number"],
    [{ ...HULL, equity: { a: 1 } }, 422, "equity must be a value"],
    [{ ...HULL, equityVolatility: 1 }, 422, "no argument"],
    [{ equity: 3 }, 422, "equityVol is missing"],
  ])("with the body %j is a %i", (body, status, detail) =>
    expectProblem(server.post("edp", body), status, detail),
  );

  test("names the argument, row and column", async () => {
    const source = `${SAMPLE_BONDS}FIR-2026,Fir Media,BB,5,2027-01-15,99,2025-06-20\n`;
    const problem = await expectProblem(
      server.post("hazard-curve", { source }),
      422,
      "also in row 23",
    );
    expect(problem).toMatchObject({ argument: "source", row: 26, column: "id" });
  });

  test("on a misspelt route suggests the right one", () =>
    expectProblem(server.post("hazard-curves", {}), 404, "HAZARD_CURVE"));

  test("with the wrong method says which to use", () =>
    expectProblem(get("/api/v1/hazard-fit"), 405, "POST"));

  test("past 50 MB names the limit", () =>
    expectProblem(server.post("edp", new Uint8Array(51 * 2 ** 20)), 413, "50 MB"));

  test("past 50 MB in chunks, with no length given, names the limit", () => {
    const body = new Blob([new Uint8Array(51 * 2 ** 20)]).stream();
    const sent = fetch(`${server.origin}/api/v1/edp`, { method: "POST", body, duplex: "half" });
    return expectProblem(sent, 413, "50 MB");
  });

  test("past 1,000,000 rows of JSON names the limit", () => {
    const body = `{"history":[["date"]${",[45000,1,1,0]".repeat(1_000_000)},[45000,1,1,0]]}`;
    return expectProblem(server.post("edp-series", body), 413, "got 1,000,001");
  });

  test("past 1,000,000 rows names the limit", () => {
    const history = `date,equity,debt,rate${"\n1,1,1,0".repeat(1_000_001)}`;
    return expectProblem(server.post("edp-series", history), 413, "1,000,000 rows");
  });
});

describe("the batch route", () => {
  test("answers each call on its own, in order", async () => {
    const calls = [{ function: "EDP", arguments: HULL }, { function: "NONE", arguments: {} }, 7];
    const { results } = await (await server.post("batch", { calls })).json();
    expect(results.map((answer) => answer.error?.status ?? answer.result)).toEqual([
      expect.toBeWithin(1e-12, HULL_EDP),
      404,
      400,
    ]);
  });

  test("refuses more than 10,000 calls", () =>
    expectProblem(server.post("batch", { calls: Array(10_001).fill(0) }), 413, "10,000 calls"));
});

describe("the local host", () => {
  test("serves the add-in, and lets any origin read its metadata", async () => {
    expect(await (await get("/")).text()).toContain("addin.js");
    const metadata = await get("/functions.json", { origin: "https://excel.example" });
    expect(metadata.headers.get("access-control-allow-origin")).toBe("*");
  });

  test.each(["/../host.json", "/..%2fhost.json", "/functions.cjs", "//host.json"])(
    "has no %s",
    async (target) => {
      const { port } = new URL(server.origin);
      const response = await new Promise((resolve) =>
        http.get({ host: "127.0.0.1", port, path: target }, resolve),
      );
      expect(response.resume().statusCode).toBe(404);
    },
  );

  test("lets pages of other sites call the API only if they are listed", async () => {
    const listed = await startServer({ CREDITCELLS_ORIGINS: "https://desk.example" });
    onTestFinished(listed.stop);
    const allowed = async (origin) => {
      const response = await fetch(`${listed.origin}/api/v1/batch`, {
        method: "OPTIONS",
        headers: { origin },
      });
      return response.headers.get("access-control-allow-origin");
    };
    expect(await allowed("https://desk.example")).toBe("https://desk.example");
    expect(await allowed("https://other.example")).toBeNull();
  });

  test("with a key set, computes only for those who have it", async () => {
    const locked = await startServer({ CREDITCELLS_KEY: "made-up-key" });
    onTestFinished(locked.stop);
    await expectProblem(locked.post("edp", HULL, { "x-functions-key": "wrong" }), 401, "key");
    expect((await locked.post("edp", HULL, { "x-functions-key": "made-up-key" })).status).toBe(200);
    expect((await locked.post("edp?code=made-up-key", HULL)).status).toBe(200);
    expect((await fetch(`${locked.origin}/api/v1/health`)).status).toBe(200);
  });
});
