import { writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./bundles";
import { generatedFiles } from "./generated-files";

for (const [file, text] of Object.entries(generatedFiles())) {
  writeFileSync(path.join(ROOT, file), text);
}
