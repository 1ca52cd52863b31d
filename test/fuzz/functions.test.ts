import { expect, test } from "vitest";
import { range } from "../../shared/base/collections";
import { CATALOG } from "../../shared/catalog/catalog";
import { badInputsOf, faultOf } from "../support/bad-inputs";

// A sample of what `npm run bench -- fuzz` tries.

test.each(CATALOG)(
  "$name answers or refuses spoiled input, with no fault and no NaN",
  (declaration) => {
    const badInput = badInputsOf(declaration);
    for (const seed of range(40)) {
      expect(faultOf(declaration.name, badInput(seed)), `seed ${seed}`).toBeUndefined();
    }
  },
);
