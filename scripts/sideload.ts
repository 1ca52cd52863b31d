import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { hostSettings } from "../functions/host/environment";
import { startHost } from "../functions/host/server";
import { ROOT, buildProduct } from "./bundles";
import { ADD_IN_ID } from "./manifest";

// npm run sideload -- [--prefix CREDIT] [--version 1.0.1.1]

const { values } = parseArgs({
  options: { prefix: { type: "string" }, version: { type: "string" } },
});
const folder = path.join(ROOT, "dist");
const settings = hostSettings(path.join(folder, "creditcells.cjs"));
await buildProduct(folder, {
  origin: `https://localhost:${settings.port}`,
  prefix: values.prefix?.replace(/\.$/, ""),
  version: values.version,
});

// The first time, this asks to trust a certificate authority for localhost.
const { origin } = await startHost({ ...settings, tls: await getHttpsServerOptions() });
console.log(`CreditCells is at ${origin}/`);
console.log(register(path.join(folder, "manifest.xml")));

/** Tells desktop Excel of the manifest, and says what is left for the user to do. */
function register(manifest: string): string {
  const next = "Restart Excel, then choose Home > Add-ins > CreditCells.";
  if (process.platform === "win32") {
    const key = String.raw`HKCU\Software\Microsoft\Office\16.0\WEF\Developer`;
    execFileSync("reg", ["add", key, "/v", ADD_IN_ID, "/t", "REG_SZ", "/d", manifest, "/f"]);
    return next;
  }
  if (process.platform === "darwin") {
    const catalog = path.join(
      os.homedir(),
      "Library/Containers/com.microsoft.Excel/Data/Documents/wef",
    );
    mkdirSync(catalog, { recursive: true });
    copyFileSync(manifest, path.join(catalog, `${ADD_IN_ID}.xml`));
    return next;
  }
  return `In Excel on the web, choose Add-ins > More Settings > Upload My Add-in, and pick ${manifest}`;
}
