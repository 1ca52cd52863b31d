import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { readAddress } from "../client/address";
import { manifest } from "./manifest";

const USAGE =
  "Usage: npm run manifest -- https://HOST [--prefix CREDIT] [--version 1.0.1.1] [--out FILE]";

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      prefix: { type: "string", default: process.env.CREDITCELLS_PREFIX ?? "" },
      version: { type: "string" },
      // Not dist/manifest.xml, which every build writes anew for localhost.
      out: { type: "string", default: "dist/manifest.deployed.xml" },
    },
  });
  if (positionals.length !== 1) throw new Error(USAGE);
  const text = manifest({
    origin: readAddress(positionals[0]) ?? positionals[0],
    prefix: values.prefix.replace(/\.$/, "") || undefined,
    version: values.version,
  });
  mkdirSync(path.dirname(values.out), { recursive: true });
  writeFileSync(values.out, text);
  console.log(`The manifest is ${path.resolve(values.out)}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
