import { type BuildOptions, type Metafile, build } from "esbuild";
import { chmod, copyFile, cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import packageJson from "../package.json";
import { CATALOG, SECTIONS } from "../shared/catalog/catalog";
import { inJapanese } from "../shared/catalog/japanese";
import { bindings, excelMetadata } from "../shared/engine/excel-metadata";
import { functionHelp, inEnglish } from "../shared/engine/help";
import { type ManifestOptions, manifest } from "./manifest";
import { NOTICES_FILE, thirdPartyNotices } from "./notices";
import { referenceSite } from "./reference-site";
import { buildWorker } from "./worker-bundle";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const COMMON: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  metafile: true,
  logLevel: "warning",
};

export const FOR_NODE: BuildOptions = {
  ...COMMON,
  platform: "node",
  format: "cjs",
  target: "node20",
  // Azure's worker, or the local host, supplies it.
  external: ["@azure/functions-core"],
};

const FOR_BROWSER: BuildOptions = {
  ...COMMON,
  target: "es2022",
  minify: true,
  charset: "utf8",
  // Into a .LEGAL.txt file beside each script, which is served but not loaded.
  legalComments: "linked",
  alias: {
    // Its Node build needs Buffer.
    "csv-stringify/sync": "csv-stringify/browser/esm/sync",
  },
};

/** What Excel and the task pane read of the catalogue, by file name. */
function catalogFiles(): Record<string, unknown> {
  const examples = CATALOG.map(
    ({ name, example }) => [`example.${name}.json`, example.arguments()] as const,
  );
  return {
    "functions.json": excelMetadata(CATALOG, inEnglish),
    "functions.ja.json": excelMetadata(CATALOG, inJapanese),
    "help.en.json": functionHelp(SECTIONS, inEnglish),
    "help.ja.json": functionHelp(SECTIONS, inJapanese),
    ...Object.fromEntries(examples),
  };
}

/** Its charts, file readers and examples each load when first used. Every file's name has a hash. */
async function buildPane(site: string): Promise<{ module: string; metafile: Metafile }> {
  const entry = "addin/pane/app.tsx";
  const { metafile } = await build({
    ...FOR_BROWSER,
    metafile: true,
    entryPoints: { pane: entry },
    entryNames: "[name]-[hash]",
    outdir: site,
    format: "esm",
    splitting: true,
    loader: { ".css": "text" },
  });
  const [file] = Object.keys(metafile.outputs).filter(
    (name) => metafile.outputs[name].entryPoint === entry,
  );
  return { module: `./${path.basename(file)}`, metafile };
}

/**
 * Writes into the folder:
 *
 *     app/               the Function App as it is deployed, with the add-in in app/public/
 *     creditcells.cjs    the command line and the local host
 *     THIRD-PARTY-NOTICES.txt, which app/public/ also serves
 *     manifest.xml       for the origin and prefix given
 */
export async function buildProduct(folder: string, options: ManifestOptions): Promise<void> {
  const manifestText = manifest(options);
  const app = path.join(folder, "app");
  const site = path.join(app, "public");
  const command = path.join(folder, "creditcells.cjs");
  await rm(app, { recursive: true, force: true });
  await mkdir(app, { recursive: true });
  await cp(path.join(ROOT, "addin/public"), site, { recursive: true });

  const page = await readFile(path.join(site, "index.html"), "utf8");
  const { name, version } = packageJson;
  const pane = await buildPane(site);
  const bundles = await Promise.all([
    build({
      ...FOR_NODE,
      entryPoints: ["functions/app.ts"],
      outfile: path.join(app, "functions.cjs"),
    }),
    build({
      ...FOR_NODE,
      entryPoints: ["functions/cli/main.ts"],
      outfile: command,
      banner: { js: "#!/usr/bin/env node" },
    }),
    build({
      ...FOR_BROWSER,
      entryPoints: { addin: "addin/main.ts" },
      outdir: site,
      format: "iife",
      external: [pane.module],
      define: {
        BINDINGS: JSON.stringify(bindings(CATALOG)),
        FORMULA_PREFIX: JSON.stringify(options.prefix ? `${options.prefix}.` : ""),
        PANE_MODULE: JSON.stringify(pane.module),
      },
    }),
    build({ ...FOR_BROWSER, entryPoints: ["addin/public/pane.css"], outdir: site }),
    buildWorker(FOR_BROWSER, path.join(site, "worker.js")),
  ]);
  const notices = await thirdPartyNotices(
    ROOT,
    [pane, ...bundles].flatMap(({ metafile }) => metafile ?? []),
    ["node_modules/swagger-ui-dist"],
  );
  await Promise.all([
    chmod(command, 0o755),
    ...[folder, site].map((place) => writeFile(path.join(place, NOTICES_FILE), notices)),
    ...Object.entries(catalogFiles()).map(([file, content]) =>
      writeFile(path.join(site, file), JSON.stringify(content)),
    ),
    writeFile(
      path.join(app, "package.json"),
      JSON.stringify({ name, version, main: "functions.cjs" }),
    ),
    writeFile(path.join(site, "browser.html"), page.replace(/.*appsforoffice.*\n/, "")),
    writeFile(path.join(site, "reference.html"), referenceSite()),
    writeFile(path.join(folder, "manifest.xml"), manifestText),
    copyFile(path.join(ROOT, "functions/host.json"), path.join(app, "host.json")),
    ...["swagger-ui.css", "swagger-ui-bundle.js"].map((file) =>
      copyFile(path.join(ROOT, "node_modules/swagger-ui-dist", file), path.join(site, file)),
    ),
  ]);
}
