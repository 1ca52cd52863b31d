import { Portfolio } from "../../models/portfolio/portfolio";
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

/** A sample would be a large part of a shorter table, which is read in half a second. */
const LEAST_ROWS = 10 * SAMPLE_ROWS;

/** Fewer are lumpy and get a finer grid, whose work says nothing of the table's. */
const LEAST_OBLIGORS = 1000;

/** The work for each pool rises by about this much from a sample to a table of many more pools. */
const GROWTH = 1.3;

/**
 * Counts the work on a sample of the obligors, scaled up to the table.
 *
 * @param secondsOf The work that the function would do on a portfolio.
 */
export function screenBook(
  outline: Outline,
  { options }: Pick<PortfolioValues, "options">,
  report: Report,
  secondsOf: (portfolio: Portfolio) => number,
): void {
  const top = new Table(outline.top, POSITION_COLUMNS, options, report);
  const body = outline.below(top);
  if (body.length < LEAST_ROWS) return;
  const scale = Math.round(body.length / SAMPLE_ROWS);
  const sample = body.oneIn(scale, top.column("issuer")?.index);
  // Only a giant issuer makes it so long, and an issuer is no more work than one position.
  if (sample.length > LEAST_ROWS) return;
  const { obligors, portfolio } = readBook(
    { positions: body.excerpt(sample), options },
    new Report(),
  );
  if (obligors.length < LEAST_OBLIGORS || portfolio.pools.length === 0) return;

  // The table is taken as so many portfolios, each with so many copies of the sample's obligors.
  const copies = Math.min(scale, Math.round(poolSize(portfolio, scale)));
  const portfolios = scale / copies;
  const work = portfolios * secondsOf(new Portfolio(obligors, copies));
  meterOf(report)((portfolios > 2 ? GROWTH : 1) * work + body.length * SECONDS_PER_POSITION);
}

/**
 * How many of the table's obligors are in a typical one's pool. Two in the sample that share a pool
 * show it, since a pair is drawn with a chance of 1/scale².
 */
function poolSize({ pools }: Portfolio, scale: number): number {
  const counts = pools.map(({ count }) => count);
  return 1 + (scale * sum(counts.map((count) => count * (count - 1)))) / sum(counts);
}
