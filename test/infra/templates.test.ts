import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { LOCAL_ORIGIN } from "../../scripts/manifest";

// .ci/run compiles the templates. These tests hold them to the files and promises around them.

const [main, app, storage, monitoring] = ["main", "app", "storage", "monitoring"].map((name) =>
  readFileSync(`infra/${name}.bicep`, "utf8"),
);
const azureYaml = readFileSync("azure.yaml", "utf8");

test("the parameters file sets every parameter, with the same defaults, as the docs say", () => {
  const { parameters } = JSON.parse(readFileSync("infra/main.parameters.json", "utf8"));
  const docs = readFileSync("docs/deployment.md", "utf8");
  const declared = [...main.matchAll(/^param (\w+) \w+(?: = '?([^'\n]*)'?)?$/gm)];
  expect(Object.keys(parameters)).toEqual(declared.map(([, name]) => name));
  for (const [, name, standard = ""] of declared) {
    const [, variable, fallback = ""] = /^\$\{(\w+)(?:=(.*))?\}$/.exec(parameters[name].value);
    expect([name, fallback]).toEqual([name, standard]);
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
  expect(app).toContain(`'azd-service-name': '${service}'`);

  const built = path.join(inject("buildFolder"), "app");
  const manifest = JSON.parse(readFileSync(path.join(built, "package.json"), "utf8"));
  expect(manifest).not.toHaveProperty("dependencies");
  for (const file of [manifest.main, "host.json", "public/index.html"]) {
    expect([file, existsSync(path.join(built, file))]).toEqual([file, true]);
  }
});

test("azure.yaml needs an azd that passes the prefix to the build", () => {
  expect(azureYaml).toContain('requiredVersions:\n  azd: ">= 1.23.7"');
});

test("the site is on Flex Consumption, and takes one request at a time in half its memory", () => {
  for (const setting of [
    "tier: 'FlexConsumption'",
    "httpsOnly: true",
    "perInstanceConcurrency: requestsPerInstance",
    "--max-old-space-size=${instanceMemoryMB / 2}",
  ]) {
    expect(app).toContain(setting);
  }
  expect(main).toContain("param requestsPerInstance int = 1\n");
});

test("storage and logs are reached by the managed identity alone", () => {
  expect(storage).toContain("allowSharedKeyAccess: false");
  expect(storage).toContain("allowBlobPublicAccess: false");
  expect(storage).toContain("scope: account");
  expect(monitoring).toContain("DisableLocalAuth: true");
  expect(monitoring).toContain("scope: insights");
  expect(app).toContain("type: 'UserAssignedIdentity'");
  expect(app).toContain("'AzureWebJobsStorage__credential', value: 'managedidentity'");
  expect(main + app + storage + monitoring).not.toMatch(/listKeys|AccountKey/);
});

test("CORS allows the origin that the smoke test tries, and never every origin", () => {
  expect(app).toContain(`var sideloadOrigin = '${LOCAL_ORIGIN}'`);
  expect(app).toContain("allowedOrigins: union([sideloadOrigin], allowedOrigins)");
  expect(app + main).not.toContain("'*'");
});
