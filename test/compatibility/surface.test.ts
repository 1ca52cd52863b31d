import { expect, test } from "vitest";
import { publicSurface, recordedSurface } from "../../scripts/public-surface";

test("nothing that was released has been removed, renamed, moved or changed", () => {
  const today = new Set(publicSurface());
  const recorded = recordedSurface();
  expect(recorded).toContain("EDP argument 1 is equity");
  expect(recorded.filter((fact) => !today.has(fact))).toEqual([]);
});
