import path from "node:path";
import { ROOT, buildProduct } from "./bundles";
import { buildLibrary } from "./library";
import { LOCAL_ORIGIN } from "./manifest";

// npm runs this before it packs, and when the package is installed from a git URL.

const folder = path.join(ROOT, "dist");
await buildProduct(folder, { origin: LOCAL_ORIGIN });
await buildLibrary(folder);
