import { readOptionPairs } from "../../shared/engine/option-pairs";
import { type Cell, isBlank } from "../../shared/engine/reply";
import type { Question, WorkbookQuestions } from "./workbook-questions";

export type DateSystem = 1900 | 1904;

/** Excel's own property for this is only a preview, but serial 1 falls in the system's first year. */
export const DATE_SYSTEM: Question<DateSystem> = {
  key: "date system",
  subject: "date system",
  cells: 1,
  prepare(workbook) {
    const year = workbook.functions.year(1).load("value");
    return () => {
      if (year.value === 1900 || year.value === 1904) return year.value;
      throw new Error("Excel did not say which date system this workbook uses.");
    };
  },
};

let lastAnswer: DateSystem | undefined;

/** Asked each time, since the user may change it. Undefined if Excel has never answered. */
export async function askDateSystem(questions: WorkbookQuestions): Promise<DateSystem | undefined> {
  lastAnswer = await questions.ask(DATE_SYSTEM).catch(() => lastAnswer);
  return lastAnswer;
}

/** Whether the options say which date system to use. */
export function namesDateSystem(options: Cell[][]): boolean {
  try {
    return readOptionPairs(options, "options").some(
      ([name, value]) => /^date[-_ ]*system$/i.test(name.normalize("NFKC")) && !isBlank(value),
    );
  } catch {
    // The call will be refused, with the reason.
    return false;
  }
}
