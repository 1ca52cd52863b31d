import type { Portfolio } from "../../models/portfolio/portfolio";
import { sum } from "../../numerics/statistics";
import type { Outline } from "../../tables/outline/outline";
import { POSITION_COLUMNS } from "../../tables/positions";
import { Report } from "../../tables/report";
import { Table } from "../../tables/table";
import {
  type PortfolioValues,
  SECONDS_PER_POSITION,
  meterOf,
  readBook,
} from "./portfolio-arguments";

const SAMPLE_ROWS = 5000;

/**
 * From 10,000 unlike positions to 800,000, the work for each stays level or rises, by up to about
 * this much.
 */
const GROWTH = 1.3;

/**
 * Counts the work on a sample of the positions, and scales it up by the number of pools.
 *
 * @param secondsOf The work that the function would do on a portfolio.
 */
export function screenBook(
  outline: Outline,
  { options }: Pick<PortfolioValues, "options">,
  report: Report,
  secondsOf: (portfolio: Portfolio) => number,
): void {
  const body = outline.below(new Table(outline.top, POSITION_COLUMNS, options, report));
  if (body.length <= SAMPLE_ROWS) return;
  const sample = body.scatteredSample(SAMPLE_ROWS);
  const positions = body.excerpt(sample);
  const book = readBook({ positions, options }, new Report());
  const { pools, poolOf } = book.portfolio;
  if (pools.length === 0) return;

  const members = new Array<number>(pools.length).fill(0);
  for (const { obligor } of book.positions) if (poolOf[obligor] >= 0) members[poolOf[obligor]]++;
  // Positions that are alike, or of one issuer, are one pool. Two in the sample that share one show
  // how many the table has in each: a pair is drawn with a chance of 1/scale².
  const scale = body.length / sample.length;
  const drawn = sum(members);
  const inEachPool = 1 + (scale * sum(members.map((count) => count * (count - 1)))) / drawn;
  const poolScale = (scale * drawn) / inEachPool / pools.length;
  const work = GROWTH * poolScale * secondsOf(book.portfolio);
  meterOf(report)(work + body.length * SECONDS_PER_POSITION);
}
