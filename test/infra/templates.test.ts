import { existsSync, readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { describe, expect, inject, test } from "vitest";
import { LOCAL_ORIGIN } from "../../scripts/manifest";
import { parseTemplate, readTemplate } from "./bicep";

const FILES = readdirSync("infra").filter((file) => file.endsWith(".bicep"));

const BICEP_FUNCTIONS = [
  ...["allowed", "description", "maxLength", "maxValue", "minLength", "minValue"],
  ...["empty", "guid", "replace", "split", "union", "uniqueString"],
  ...["subscription", "subscriptionResourceId"],
];

const [main, app, storage, monitoring] = ["main", "app", "storage", "monitoring"].map((name) =>
  readTemplate(`${name}.bicep`),
);
const [, site] = app.resources.site;
const azureYaml = readFileSync("azure.yaml", "utf8");

function undeclaredNames({ namesUsed, parameters, variables, resources, modules }) {
  const declared = { ...parameters, ...variables, ...resources, ...modules };
  return [...namesUsed].filter((name) => !Object.hasOwn(declared, name));
}

test("the checks see a missing brace and a misspelt name", () => {
  expect(parseTemplate("var tags = {\n  a: 1\n").hasError).toBe(true);
  const misspelt = parseTemplate("param suffix string\nvar name = { a: 'st${sufix}' }\n");
  expect(undeclaredNames(misspelt)).toEqual(["sufix"]);
});

test.each(FILES)("%s parses, declares what it uses, and uses what it declares", (file) => {
  const template = readTemplate(file);
  expect(template.hasError).toBe(false);
  expect(undeclaredNames(template)).toEqual([]);
  expect(BICEP_FUNCTIONS).toEqual(expect.arrayContaining([...template.functionsUsed]));
  const inputs = Object.keys({ ...template.parameters, ...template.variables });
  expect(inputs.filter((name) => !template.namesUsed.has(name))).toEqual([]);
  expect(template.text).not.toMatch(/listKeys|AccountKey/);
});

describe("the modules", () => {
  test("are all the other files", () => {
    const used = Object.values(main.modules).map(([file]) => file);
    expect([...used, "main.bicep"].sort()).toEqual(FILES.toSorted());
  });

  test.each(Object.values(main.modules))("%s gets each parameter, in its type", (file, body) => {
    const { parameters } = readTemplate(file);
    expect(Object.keys(body.params).sort()).toEqual(Object.keys(parameters).sort());
    for (const [name, value] of Object.entries(body.params)) {
      const [, module, output] = /^(\w+)\.outputs\.(\w+)$/.exec(value) ?? [];
      const source = module
        ? readTemplate(main.modules[module][0]).outputs[output]
        : main.parameters[value];
      if (source) expect([name, source[0]]).toEqual([name, parameters[name][0]]);
    }
  });

  test("have every output that is read", () => {
    const read = [...main.text.matchAll(/(\w+)\.outputs\.(\w+)/g)];
    expect(read).not.toEqual([]);
    for (const [, module, output] of read) {
      expect(readTemplate(main.modules[module][0]).outputs).toHaveProperty(output);
    }
  });
});

test("the parameters file sets every parameter, with the same defaults, as the docs say", () => {
  const { parameters } = JSON.parse(readFileSync("infra/main.parameters.json", "utf8"));
  const docs = readFileSync("docs/deployment.md", "utf8");
  expect(Object.keys(parameters)).toEqual(Object.keys(main.parameters));
  for (const [name, { value }] of Object.entries(parameters)) {
    const [, variable, fallback = ""] = /^\$\{(\w+)(?:=(.*))?\}$/.exec(value);
    expect([name, fallback]).toEqual([name, String(main.parameters[name][1] ?? "")]);
    if (!variable.startsWith("AZURE_")) expect(docs).toContain(variable);
  }
});

test("azure.yaml ships the built app, unbuilt by Azure, to the site that has its tag", () => {
  const [, service] = /^services:\n {2}(\w+):$/m.exec(azureYaml);
  const settings = Array.from(azureYaml.matchAll(/^ {4}(\w+): (.*)$/gm), (match) => match.slice(1));
  expect(Object.fromEntries(settings)).toEqual({
    project: ".",
    language: "ts",
    host: "function",
    dist: "dist/app",
    remoteBuild: "false",
  });
  expect(site.tags).toContain(`'azd-service-name': '${service}'`);

  const built = path.join(inject("buildFolder"), "app");
  const manifest = JSON.parse(readFileSync(path.join(built, "package.json"), "utf8"));
  expect(manifest).not.toHaveProperty("dependencies");
  for (const file of [manifest.main, "host.json", "public/index.html"]) {
    expect([file, existsSync(path.join(built, file))]).toEqual([file, true]);
  }
});

test("the site is on Flex Consumption, and takes one request at a time", () => {
  expect(app.resources.plan[1]).toMatchObject({
    sku: { name: "FC1", tier: "FlexConsumption" },
    properties: { reserved: true },
  });
  expect(site).toMatchObject({ kind: "functionapp,linux", properties: { httpsOnly: true } });
  const { triggers } = site.properties.functionAppConfig.scaleAndConcurrency;
  expect(main.parameters[triggers.http.perInstanceConcurrency]).toEqual(["int", 1]);
});

test("storage and logs are reached by the managed identity alone", () => {
  expect(storage.resources.account[1].properties).toMatchObject({
    allowSharedKeyAccess: false,
    allowBlobPublicAccess: false,
  });
  expect(monitoring.resources.insights[1].properties.DisableLocalAuth).toBe(true);
  expect(storage.resources.blobOwner[1].scope).toBe("account");
  expect(monitoring.resources.publisher[1].scope).toBe("insights");

  const { functionAppConfig, siteConfig } = site.properties;
  expect(functionAppConfig.deployment.storage.authentication.type).toBe("UserAssignedIdentity");
  expect(siteConfig.appSettings.map(({ name }) => name)).toEqual([
    "AzureWebJobsStorage__credential",
    "AzureWebJobsStorage__clientId",
    "AzureWebJobsStorage__blobServiceUri",
    "APPLICATIONINSIGHTS_CONNECTION_STRING",
    "APPLICATIONINSIGHTS_AUTHENTICATION_STRING",
  ]);
});

test("CORS allows the origin that the smoke test tries, and never every origin", () => {
  expect(app.variables.sideloadOrigin).toEqual([LOCAL_ORIGIN]);
  expect(site.properties.siteConfig.cors.allowedOrigins).toContain("sideloadOrigin");
  expect(app.text + main.text).not.toContain("'*'");
});
