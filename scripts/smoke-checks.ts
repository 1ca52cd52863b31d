import { version } from "../package.json";
import { CATALOG, findFunction } from "../shared/catalog/catalog";
import { SAMPLE_BONDS } from "../shared/catalog/samples/bonds";
import { callFunction } from "../shared/engine/call";
import { routeName } from "../shared/engine/definition";
import type { Problem, Reply, TableRecord } from "../shared/engine/reply";
import { LOCAL_ORIGIN, manifest } from "./manifest";

export interface Deployment {
  address: string;
  key: string;
}

export interface Finding {
  name: string;
  /** Undefined if the check passed. */
  failure?: string;
}

/** Hull's worked example of Merton's model. */
const HULL = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };
const HULL_EDP = 0.12697124106279664;

/** Another version of Node may round differently, and a fit carries that through its rounds. */
const FIT_TOLERANCE = 1e-7;

/** Long enough for a cold start. */
const TIMEOUT_MILLISECONDS = 60_000;

const CHECKS: Record<string, (site: Deployment) => Promise<void>> = {
  async health(site) {
    const health = await jsonOf<{ version: string }>(await send(site, "api/v1/health"));
    ensure(health.version === version, `it runs version ${health.version}, not ${version}`);
  },

  async "a key is required"(site) {
    for (const route of [...CATALOG.map(routeName), "batch"]) {
      const { status } = await post({ ...site, key: "" }, route, {});
      ensure(status === 401, `${route} answered ${status} without a key`);
    }
    const { status } = await post({ ...site, key: "not-the-key" }, "edp", HULL);
    ensure(status === 401, `edp answered ${status} to a wrong key`);
  },

  async "a known EDP"(site) {
    ensureHull(await jsonOf<Reply>(await post(site, "edp", HULL)));
  },

  async "a fit"(site) {
    const model = await jsonOf<Reply>(await post(site, "hazard-fit", { bonds: SAMPLE_BONDS }));
    const there = await jsonOf<Reply>(await post(site, "hazard-curve", { source: model.result }));
    const here = callFunction(findFunction("HAZARD_CURVE"), { source: SAMPLE_BONDS });
    const [found, expected] = [there, here].map(({ result }) =>
      (result as TableRecord[]).map(({ defaultProbability }) => Number(defaultProbability)),
    );
    const isSame = expected.every((value, i) => Math.abs(found[i] - value) <= FIT_TOLERANCE);
    ensure(isSame, "its curves differ from those computed here");
  },

  async "a batch"(site) {
    const calls = [HULL, {}].map((given) => ({ function: "EDP", arguments: given }));
    const response = await post(site, "batch", { calls });
    const { results } = await jsonOf<{ results: [Reply, { error?: Problem }] }>(response);
    ensureHull(results[0]);
    ensure(results[1].error?.status === 422, "its bad call was not refused");
  },

  async "a refusal's form"(site) {
    const response = await post(site, "edp", { ...HULL, equity: -1 });
    const type = response.headers.get("content-type") ?? "missing";
    const { code, argument } = await jsonOf<Problem>(response, 422);
    ensure(type.startsWith("application/problem+json"), `its content type is ${type}`);
    ensure(code === "bad-value" && argument === "equity", `it gives ${code} for ${argument}`);
  },

  async CORS(site) {
    const isAllowed = async (origin: string): Promise<boolean> => {
      const { headers } = await send(site, "api/v1/batch", {
        method: "OPTIONS",
        headers: {
          origin,
          "access-control-request-method": "POST",
          "access-control-request-headers": "content-type,x-functions-key",
        },
      });
      return [origin, "*"].includes(headers.get("access-control-allow-origin") ?? "");
    };
    ensure(await isAllowed(LOCAL_ORIGIN), `pages of ${LOCAL_ORIGIN} may not call it`);
    ensure(!(await isAllowed("https://unlisted.example")), "pages of any site may call it");
  },

  async "the add-in's files"(site) {
    const addresses = manifest({ origin: LOCAL_ORIGIN }).matchAll(/"https:[^"]*:\d+\/([^"]*)"/g);
    for (const file of new Set([...Array.from(addresses, ([, name]) => name), "worker.js"])) {
      const response = await send(site, file);
      const { byteLength } = await response.arrayBuffer();
      ensure(
        response.ok && byteLength > 0,
        `/${file} gave ${response.status}, ${byteLength} bytes`,
      );
    }
    const headers = { origin: "https://excel.example" };
    const metadata = await send(site, "functions.json", { headers });
    const isOpen = metadata.headers.get("access-control-allow-origin") === "*";
    ensure(isOpen, "Excel on the web may not read functions.json");
    const { functions } = await jsonOf<{ functions: unknown[] }>(metadata);
    ensure(functions.length === CATALOG.length, `it lists ${functions.length} functions`);
  },
};

/** Runs every check in turn, whether or not those before it passed. */
export async function* smokeTest(site: Deployment): AsyncGenerator<Finding> {
  for (const [name, check] of Object.entries(CHECKS)) {
    yield check(site).then(
      () => ({ name }),
      ({ message, cause }: Error) => ({
        name,
        failure: cause instanceof Error ? `${message} (${cause.message})` : message,
      }),
    );
  }
}

function send({ address }: Deployment, path: string, init?: RequestInit): Promise<Response> {
  const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
  // A redirect would carry the key to another address.
  return fetch(`${address}/${path}`, { ...init, redirect: "error", signal });
}

function post(site: Deployment, route: string, body: object): Promise<Response> {
  return send(site, `api/v1/${route}`, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...(site.key && { "x-functions-key": site.key }),
    },
    body: JSON.stringify(body),
  });
}

async function jsonOf<Body>(response: Response, status = 200): Promise<Body> {
  ensure(response.status === status, `it answered ${response.status}, not ${status}`);
  return (await response.json()) as Body;
}

function ensureHull({ result }: Reply): void {
  const isRight = typeof result === "number" && Math.abs(result - HULL_EDP) <= 1e-12;
  ensure(isRight, `EDP is ${JSON.stringify(result)}, not ${HULL_EDP}`);
}

function ensure(isTrue: boolean, failure: string): void {
  if (!isTrue) throw new Error(failure);
}
