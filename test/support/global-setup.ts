import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import chromium from "@sparticuz/chromium";
import { buildProduct } from "../../scripts/bundles";
import { LOCAL_ORIGIN } from "../../scripts/manifest";
import { SHARED_FOLDER, hasRealData } from "./real-data";

/** Builds the product once, apart from dist/, which a running server may be using. */
export default async function setUp(project) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "creditcells-"));
  await buildProduct(folder, { origin: LOCAL_ORIGIN });
  project.provide("buildFolder", folder);

  // The packaged browser is for Linux. It is unpacked here, so that test files do not race to do it.
  const packaged = process.platform === "linux" && !process.env.CHROMIUM;
  project.provide("browserPath", packaged ? await chromium.executablePath() : process.env.CHROMIUM);

  if (!hasRealData) {
    console.log(`Checks on real data are skipped: there is no ${SHARED_FOLDER}/data.`);
  }
  return () => rmSync(folder, { recursive: true, force: true });
}
