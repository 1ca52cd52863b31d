import { cdsTable, isCdsTable, readCdsQuotes } from "../../tables/bonds/cds-quotes";
import { screenBondCount } from "../../tables/bonds/day-sizes";
import { type Outline, SAMPLE_MARGIN } from "../../tables/outline/outline";
import { Report } from "../../tables/report";
import type { ReadingOptions } from "../../tables/table";
import { chargeForQuotes } from "./cds-method";

const SAMPLE_ROWS = 2000;

/** Bonds are counted. The work on CDS quotes is that of a sample, scaled up by rows. */
export function screenSource(
  outline: Outline,
  { options }: { options: ReadingOptions },
  report: Report,
): void {
  if (!isCdsTable(outline.top)) return screenBondCount(outline, options);
  const body = outline.below(cdsTable(outline.top, options, new Report()));
  const sample = body.sample(SAMPLE_ROWS);
  const issuers = readCdsQuotes(body.excerpt(sample), options, new Report());
  chargeForQuotes(issuers, report, (SAMPLE_MARGIN * body.length) / sample.length);
}
