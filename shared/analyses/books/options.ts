import { OUTPUT_OPTIONS, READING_OPTIONS } from "../../engine/table-options";
import { text } from "../../engine/options";
import { ASSUMPTION_OPTIONS } from "../bonds/term-arguments";
import { HOLIDAYS_OPTION } from "../hazard/cds-options";

/** Of both functions on a book, so that one range of options serves them. */
export const BOOK_OPTIONS = {
  ...ASSUMPTION_OPTIONS,
  holidays: HOLIDAYS_OPTION,
  ...READING_OPTIONS,
  currency: text("Picks the positions of one currency, which should be the model's."),
  ...OUTPUT_OPTIONS,
};
