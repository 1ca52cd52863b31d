import { daysAfter } from "./made-up-bonds";
import { seededRandom } from "./random";

/** CSV of made-up firms whose shares walk at random, with rows in order of date. */
export function longHistory(firms, days) {
  const random = seededRandom(firms);
  const equities = new Array(firms).fill(100);
  const lines = ["firm,date,equity,debt,rate"];
  for (let day = 0; day < days; day++) {
    equities.forEach((equity, firm) => {
      equities[firm] = equity * Math.exp(0.03 * random.normal());
      lines.push(`Firm ${firm},${daysAfter(day)},${equities[firm].toPrecision(6)},300,0.03`);
    });
  }
  return lines.join("\n");
}
