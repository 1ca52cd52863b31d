import { SAMPLE_BONDS } from "../shared/catalog/samples/bonds";
import { callTypes } from "./call-types";
import { LOCAL_ORIGIN, manifest } from "./manifest";
import { SURFACE_RECORD, extendedRecord } from "./public-surface";
import { referencePage } from "./reference-page";

/** The generated files that are committed, by path. A test fails while one is stale. */
export function generatedFiles(): Record<string, string> {
  return {
    "manifest.xml": manifest({ origin: LOCAL_ORIGIN }),
    "client/calls.generated.ts": callTypes(),
    [SURFACE_RECORD]: extendedRecord(),
    "docs/functions.md": referencePage(),
    "docs/made-up-bonds.csv": SAMPLE_BONDS,
  };
}
