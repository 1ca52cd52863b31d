import { SAMPLE_BONDS } from "../shared/catalog/samples/bonds";
import { LOCAL_ORIGIN, manifest } from "./manifest";
import { referencePage } from "./reference-page";

/** The generated files that are committed, by path. A test fails while one is stale. */
export function generatedFiles(): Record<string, string> {
  return {
    "manifest.xml": manifest({ origin: LOCAL_ORIGIN }),
    "docs/functions.md": referencePage(),
    "docs/made-up-bonds.csv": SAMPLE_BONDS,
  };
}
