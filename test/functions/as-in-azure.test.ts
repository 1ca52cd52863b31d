import { once } from "node:events";
import { readdirSync } from "node:fs";
import http from "node:http";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { FunctionApp } from "../../functions/host/function-app";
import { CATALOG } from "../../shared/catalog/catalog";
import { SAMPLE_BONDS } from "../../shared/catalog/samples/bonds";
import { result } from "../support/calls";
import { startServer } from "../support/local-host";
import { asWorkbook } from "../support/long-tables";

// The built app behind a host that has the habits of Azure's.

const HULL = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };
const HULL_EDP = 0.12697124106279664;
const HULL_QUERY = `edp?${new URLSearchParams(HULL)}`;

let server;

beforeAll(async () => {
  server = await startServer({ CREDITCELLS_CHUNKED: "drop" });
});
afterAll(() => server?.stop());

/** With no header but those given, and the reply's bytes as they were sent. */
async function exchange(address, headers = {}, body = undefined) {
  const method = body === undefined ? "GET" : "POST";
  const request = http.request(server.origin + address, { method, headers }).end(body);
  const [response] = await once(request, "response");
  const bytes = await buffer(response);
  const json = () => JSON.parse(bytes);
  return { status: response.statusCode, headers: response.headers, bytes, json };
}

const post = (route, body, headers = {}) => exchange(`/api/v1/${route}`, headers, body);

test("a name that comes twice in a query gives two results", async () => {
  const reply = await exchange(`/api/v1/${HULL_QUERY}&horizon=1&horizon=5`);
  expect(reply.json().result).toEqual([
    expect.toBeWithin(1e-12, HULL_EDP),
    result("EDP", { ...HULL, horizon: 5 }),
  ]);
});

describe("a body that the host has dropped", () => {
  test.each([HULL_QUERY, "edp", "batch"])("is refused at %s", async (route) => {
    const reply = await post(route, '{"horizon":5}', { "transfer-encoding": "chunked" });
    expect([reply.status, reply.json().detail]).toEqual([
      400,
      expect.stringContaining("in chunks"),
    ]);
  });

  test("is refused when only its type is left", async () => {
    const app = await FunctionApp.load(path.join(inject("buildFolder"), "app"));
    const url = `${server.origin}/api/v1/${HULL_QUERY}`;
    const headers = { "content-type": "application/json" };
    const { response } = await app.invoke("edp", { method: "POST", url, headers, params: {} });
    expect(response.statusCode).toBe("400");
  });

  test("is not confused with a body that was sent empty", async () => {
    const reply = await post(HULL_QUERY, "", { "content-type": "application/json" });
    expect(reply.json().result).toBeWithin(1e-12, HULL_EDP);
  });
});

describe("a form", () => {
  const file = (content) => new File([content], "bonds.csv");
  async function submit(route, fields) {
    const body = new FormData();
    for (const [name, value] of fields) body.append(name, value);
    return (await fetch(`${server.origin}/api/v1/${route}`, { method: "POST", body })).json();
  }

  test.each([
    ["source", () => SAMPLE_BONDS],
    ["file", () => SAMPLE_BONDS],
    ["source", () => asWorkbook(SAMPLE_BONDS)],
  ])("with its file as %s has arguments and options for fields", async (name, content) => {
    const reply = await submit("hazard-curve?credit=BBB", [
      ["recovery", "0.1"],
      [name, file(await content())],
      ["tenors", "1"],
      ["tenors", "5"],
    ]);
    expect(reply.result).toMatchObject([
      { credit: "BBB", tenor: 1, recovery: 0.1 },
      { credit: "BBB", tenor: 5, recovery: 0.1 },
    ]);
  });

  test("may have a file for each table", async () => {
    const model = result("HAZARD_FIT", { bonds: SAMPLE_BONDS });
    const fields = [
      ["bonds", file(SAMPLE_BONDS)],
      ["model", file(JSON.stringify(model))],
    ];
    const reply = await submit("bond-price", fields);
    expect(reply.result).toEqual(result("BOND_PRICE", { model, bonds: SAMPLE_BONDS }));
  });

  test.each([
    ["hazard-curve", ["recovry", "0.1"], "Did you mean"],
    ["hazard-curve?recovery=0.2", ["recovery", "0.1"], "both the body and the query"],
    ["hazard-curve", ["source", file(SAMPLE_BONDS)], "two files"],
  ])("to %s with the field %j is refused", async (route, field, cause) => {
    const reply = await submit(route, [["source", file(SAMPLE_BONDS)], field]);
    expect(reply.detail).toContain(cause);
  });

  test("that is cut short is refused", async () => {
    const reply = await post("hazard-curve", "--b\r\nContent-Dis", {
      "content-type": "multipart/form-data; boundary=b",
    });
    expect([reply.status, reply.json().detail]).toEqual([
      400,
      expect.stringContaining("multipart"),
    ]);
  });
});

describe("compression", () => {
  const GZIPPED = { "content-encoding": "gzip" };
  const ACCEPTED = { "accept-encoding": "deflate, gzip;q=0.8" };
  const firms = (equity, count) => JSON.stringify({ ...HULL, equity: Array(count).fill(equity) });

  test("a long reply is compressed only for a caller that accepts it", async () => {
    const plain = await post("merton", firms(3, 5000), { "accept-encoding": "gzip;q=0" });
    const compressed = await post("merton", firms(3, 5000), ACCEPTED);
    expect(plain.json().result).toHaveLength(5000);
    expect(compressed.headers).toMatchObject(GZIPPED);
    expect(gunzipSync(compressed.bytes).equals(plain.bytes)).toBe(true);
  });

  test("a gzipped body is read, within the limit on any body", async () => {
    const reply = await post("edp", gzipSync(JSON.stringify(HULL)), GZIPPED);
    expect(reply.json().result).toBeWithin(1e-12, HULL_EDP);
    const huge = await post("edp", gzipSync(Buffer.alloc(51 * 2 ** 20)), GZIPPED);
    expect([huge.status, huge.json().detail]).toEqual([413, expect.stringContaining("50 MB")]);
    expect((await post("edp", "{}", GZIPPED)).json().detail).toContain("not whole gzip");
  });

  test("a reply past 100 MB is refused with the way to get it, which works", async () => {
    const body = firms(3, 520_000);
    const refused = await post("merton", body);
    expect([refused.status, refused.json().detail]).toEqual([
      413,
      expect.stringMatching(/100 MB a reply.*Accept-Encoding: gzip/),
    ]);
    expect(gunzipSync((await post("merton", body, ACCEPTED)).bytes).length).toBeGreaterThan(
      100 * 2 ** 20,
    );
  });
});

describe("the add-in's files", () => {
  test("are kept by a browser, or else checked without being sent again", async () => {
    const names = readdirSync(path.join(inject("buildFolder"), "app/public"));
    const fixedNames = ["addin.js", "worker.js", "swagger-ui-bundle.js"];
    for (const name of names) {
      const { headers } = await exchange(`/${name}`);
      const isHashed = name.endsWith(".js") && !fixedNames.includes(name);
      const caching = isHashed
        ? /immutable/
        : name.endsWith(".png")
          ? /max-age=\d+$/
          : /^no-cache$/;
      expect(headers["cache-control"], name).toMatch(caching);
      const again = await exchange(`/${name}`, { "if-none-match": headers.etag });
      expect([name, again.status, again.bytes.length]).toEqual([name, 304, 0]);
    }
    expect((await exchange("/addin.js", { "if-none-match": '"older"' })).status).toBe(200);
  });

  test.each(["functions.json", "functions.ja.json"])(
    "%s leads to each function's entry",
    async (file) => {
      const { functions } = (await exchange(`/${file}`)).json();
      const page = String((await exchange("/reference.html")).bytes);
      expect(functions).toHaveLength(CATALOG.length);
      for (const { name, helpUrl } of functions) {
        const [address, entry] = helpUrl.split("#");
        expect(address).toBe(`${server.origin}/reference.html`);
        expect(page).toContain(`<h3 id="${entry}">${name}</h3>`);
      }
      for (const [, link] of page.matchAll(/<a href="(.*?)"/g)) {
        expect(page).toContain(`id="${link.slice(1)}"`);
      }
    },
  );
});

test("OpenAPI lists what may go beside a file, and every error code", async () => {
  const { paths, components } = (await exchange("/api/v1/openapi.json")).json();
  const { parameters, requestBody, responses } = paths["/hazard-curve"].post;
  const names = parameters.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["credit", "tenors", "recovery", "sheet"]));
  expect(names).not.toContain("source");
  expect(requestBody.content["multipart/form-data"].schema.properties.source.format).toBe("binary");
  expect(Object.keys(responses).join(" ")).toBe("200 400 401 404 405 413 421 422 429 500");
  expect(components.schemas.Problem.properties.code.enum).toEqual(
    expect.arrayContaining(["busy", "wrong-host", "batch-full", "internal"]),
  );
});
