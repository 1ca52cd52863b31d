import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { describe, expect, inject, test } from "vitest";
import { manifest } from "../../scripts/manifest";

const ORIGIN = "https://credit.example";

// Microsoft's validator uploads the file, and the offline reader checks little, so the rest is here.
describe.each([undefined, "CREDIT"])("the manifest with prefix %s", (prefix) => {
  const xml = manifest({ origin: ORIGIN, prefix });
  const all = (pattern) => [...xml.matchAll(pattern)].map((match) => match[1]);

  test("is read by Microsoft's library", async () => {
    const file = path.join(inject("buildFolder"), `manifest-${prefix}.xml`);
    writeFileSync(file, xml);
    expect(await OfficeAddinManifest.readManifestFile(file)).toMatchObject({
      id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
      version: expect.stringMatching(/^[1-9]\d*(\.\d+){3}$/),
      hosts: ["Workbook"],
      officeAppType: "TaskPaneApp",
    });
  });

  test("defines every resource that it uses, within Office's lengths", () => {
    expect(new Set(all(/resid="([^"]*)"/g))).toEqual(new Set(all(/<bt:\w+ id="([^"]*)"/g)));
    for (const id of all(/resid="([^"]*)"/g)) expect(id.length).toBeLessThanOrEqual(32);
    for (const value of all(/DefaultValue="([^"]*)"/g)) expect(value).toMatch(/^.{1,125}$/);
  });

  test("points only at files that the build makes", () => {
    const addresses = all(/DefaultValue="(https?:[^"]*)"/g);
    expect(addresses.length).toBeGreaterThan(0);
    for (const address of addresses) {
      const file = path.join(inject("buildFolder"), "app/public", address.replace(ORIGIN, ""));
      expect([address, existsSync(file)]).toEqual([address, true]);
    }
  });

  test("runs on the shared runtime, with a namespace only for a prefix", () => {
    expect(xml).toContain('<Runtime resid="Page" lifetime="long"/>');
    expect(xml).not.toContain("TaskpaneId");
    expect(xml.includes("Namespace")).toBe(prefix !== undefined);
    expect(all(/id="Namespace" DefaultValue="([^"]*)"/g)).toEqual(prefix ? [prefix] : []);
  });
});

test("an origin, a prefix or a version that would break the manifest is refused", () => {
  expect(() => manifest({ origin: "http://credit.example" })).toThrow("https://");
  expect(() => manifest({ origin: ORIGIN, prefix: "" })).toThrow("prefix");
  expect(() => manifest({ origin: ORIGIN, version: "0.2.0" })).toThrow("version");
});
