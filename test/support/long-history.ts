import { daysAfter } from "./made-up-bonds";
import { seededRandom } from "./random";

/** CSV of made-up firms whose shares walk at random, with rows in order of date. */
export function longHistory(firms, days) {
  return [...longHistoryPieces(firms, days)].join("");
}

/** The same, a day at a time. */
export function* longHistoryPieces(firms, days) {
  const random = seededRandom(firms);
  const equities = new Array(firms).fill(100);
  yield "firm,date,equity,debt,rate";
  for (let day = 0; day < days; day++) {
    const date = daysAfter(day);
    const lines = equities.map((equity, firm) => {
      equities[firm] = equity * Math.exp(0.03 * random.normal());
      return `\nFirm ${firm},${date},${equities[firm].toPrecision(6)},300,0.03`;
    });
    yield lines.join("");
  }
}
