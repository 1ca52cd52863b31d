import path from "node:path";
import { parseArgs } from "node:util";
import { ROOT, buildProduct } from "./bundles";
import { LOCAL_ORIGIN } from "./manifest";

// npm run build -- [--prefix CREDIT] [--origin https://host]

const { values } = parseArgs({
  options: {
    // azd runs the build itself, and can pass it nothing but the environment.
    prefix: { type: "string", default: process.env.CREDITCELLS_PREFIX ?? "" },
    origin: { type: "string", default: LOCAL_ORIGIN },
  },
});

await buildProduct(path.join(ROOT, "dist"), {
  origin: values.origin.replace(/\/$/, ""),
  prefix: values.prefix.replace(/\.$/, "") || undefined,
});
