import { type BuildOptions, type Metafile, type Plugin, build } from "esbuild";
import { readFile, writeFile } from "node:fs/promises";
import japanese from "../shared/catalog/japanese.json";

// The worker is most of the add-in's first load. It only calculates, so it is built without the
// catalogue's samples and help, and without the part of zod that writes JSON Schema.

const WITHOUT_DESCRIPTIONS: Plugin = {
  name: "without-descriptions",
  setup(bundler) {
    const namespace = "left-out";
    const empty = { path: "empty", namespace };
    bundler.onResolve({ filter: /\/samples\// }, () => empty);
    bundler.onResolve({ filter: /json-schema/ }, ({ importer }) =>
      /classic.schemas\.js$/.test(importer) ? empty : undefined,
    );
    bundler.onLoad({ filter: /./, namespace }, () => ({ contents: "module.exports = {};" }));
  },
};

const EXAMPLE_FORMULA = /formula:("=[A-Z][^"]*"|'=[A-Z][^']*'),/g;

export async function buildWorker(
  options: BuildOptions,
  outfile: string,
): Promise<{ metafile?: Metafile }> {
  const built = await build({
    ...options,
    entryPoints: ["addin/worker.ts"],
    outfile,
    format: "iife",
    plugins: [WITHOUT_DESCRIPTIONS],
  });
  // Every sentence of the help has a translation, so that file lists them all. Its headings must
  // stay, because they are the catalogue's keys.
  const literals = Object.keys(japanese)
    .filter((sentence) => sentence.endsWith("."))
    .flatMap((sentence) => [`"${sentence}"`, `'${sentence}'`, `\`${sentence}\``]);
  const code = (await readFile(outfile, "utf8")).replace(EXAMPLE_FORMULA, "");
  await writeFile(
    outfile,
    literals.reduce((rest, literal) => rest.replaceAll(literal, '""'), code),
  );
  return built;
}
