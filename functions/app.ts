import { app } from "@azure/functions";
import path from "node:path";
import { version } from "../package.json";
import { CATALOG, SECTIONS } from "../shared/catalog/catalog";
import { routeName } from "../shared/engine/definition";
import { openApiDocument } from "../shared/engine/openapi";
import { batchResponder, functionResponder } from "./http/compute";
import { fallbackResponder } from "./http/fallback";
import { type Responder, handlerOf } from "./http/handler";
import { json } from "./http/responses";
import { API_PREFIX, methodsOf } from "./http/routes";
import { StaticFiles } from "./http/static-files";

// The bundle that is deployed. host.json clears the route prefix, so that "/" can be the task pane.

const files = new StaticFiles(path.join(__dirname, "public"));

for (const declaration of CATALOG) {
  app.http(routeName(declaration), {
    route: API_PREFIX + routeName(declaration),
    methods: methodsOf(routeName(declaration)),
    authLevel: "function",
    handler: handlerOf(functionResponder(declaration)),
  });
}

app.http("batch", {
  route: `${API_PREFIX}batch`,
  methods: methodsOf("batch"),
  authLevel: "function",
  handler: handlerOf(batchResponder),
});

let openApi: object | undefined;

const OPEN_ROUTES: Record<string, Responder> = {
  health: () => json({ status: "ok", version }),
  "openapi.json": () => json((openApi ??= openApiDocument(SECTIONS, version))),
  docs: (request) => files.respond("docs.html", request),
};

for (const [route, respond] of Object.entries(OPEN_ROUTES)) {
  app.http(route.replace(".", "-"), {
    route: API_PREFIX + route,
    methods: methodsOf(route),
    authLevel: "anonymous",
    handler: handlerOf(respond),
  });
}

// Azure tries overlapping routes in the order of their functions' names, so this one sorts last.
app.http("zz-files", {
  route: "{*path}",
  methods: ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"],
  authLevel: "anonymous",
  handler: handlerOf(fallbackResponder(files)),
});
