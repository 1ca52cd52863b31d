import { execFile } from "node:child_process";
import { rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { type Plugin, build } from "esbuild";
import { FOR_NODE, ROOT } from "./bundles";

/** The library loads the client's bundle, so that its errors are of the same classes. */
const ONE_CLIENT: Plugin = {
  name: "one-client",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.\/client$/ }, () => ({
      path: "./client.cjs",
      external: true,
    }));
  },
};

/** Writes library.cjs, client.cjs and their types/ into the folder. */
export async function buildLibrary(folder: string): Promise<void> {
  const types = path.join(folder, "types");
  await rm(types, { recursive: true, force: true });
  const compiler = path.join(ROOT, "node_modules/typescript/bin/tsc");
  const emit = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly"];
  await Promise.all([
    promisify(execFile)(process.execPath, [compiler, "-p", "library", ...emit, "--outDir", types], {
      cwd: ROOT,
    }),
    build({
      ...FOR_NODE,
      entryPoints: { library: "library/index.ts", client: "client/index.ts" },
      outdir: folder,
      plugins: [ONE_CLIENT],
      outExtension: { ".js": ".cjs" },
    }),
  ]);
  // The declarations import without extensions, which only CommonJS allows.
  await writeFile(path.join(types, "package.json"), JSON.stringify({ type: "commonjs" }));
}
