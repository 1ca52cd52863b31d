import type { Metafile } from "esbuild";
import { readFile, readdir } from "node:fs/promises";
import path from "node:path";

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|notice|copying)|-bundle\.js\.LICENSE\.txt$/i;

/**
 * The licences of every package that has code in the bundles.
 *
 * @param copied The folders of packages whose files are shipped as they are.
 */
export async function thirdPartyNotices(
  root: string,
  bundles: readonly Metafile[],
  copied: readonly string[],
): Promise<string> {
  const bundled = bundles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []);
  const folders = [...new Set([...bundled, ...copied])].sort();

  // Many packages of one publisher carry the same text, which is printed once.
  const packagesByText = new Map<string, string[]>();
  for (const folder of folders) {
    const { title, text } = await licenceOf(path.resolve(root, folder));
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), title]);
  }
  const notices = [...packagesByText].map(([text, titles]) => `${titles.join("\n")}\n\n${text}`);
  return ["CreditCells includes code from the packages below, under their licences.", ...notices]
    .join(`\n\n${"=".repeat(80)}\n\n`)
    .concat("\n");
}

async function licenceOf(folder: string): Promise<{ title: string; text: string }> {
  const read = (file: string): Promise<string> => readFile(path.join(folder, file), "utf8");
  const { name, version, license } = JSON.parse(await read("package.json")) as Record<
    string,
    string
  >;
  const files = (await readdir(folder)).filter((file) => LICENCE_FILE.test(file)).sort();
  const texts = await Promise.all(files.map(read));
  return {
    title: `${name} ${version} (${license})`,
    text: texts.join("\n\n").trim() || `The package names its licence, ${license}, without a text.`,
  };
}
