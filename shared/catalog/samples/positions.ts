import type { Cell } from "../../base/cells";
import { sampleDraws } from "./draws";

const LOANS = 120;
const GRADE_PDS = [0.002, 0.005, 0.01, 0.02, 0.04, 0.08];

/** A made-up loan book, with a few large loans among many small ones. No such borrowers exist. */
export function samplePositions(): Cell[][] {
  const { uniform, normal } = sampleDraws(20_080_915);
  const loans = Array.from({ length: LOANS }, (_, index) => [
    `Made-up loan ${index + 1}`,
    10 * Math.ceil(2 * Math.exp(0.9 * normal())),
    GRADE_PDS[Math.floor(uniform() * GRADE_PDS.length)],
    uniform() < 0.5 ? 0.4 : 0.6,
  ]);
  return [["id", "exposure", "pd", "lgd"], ...loans];
}
