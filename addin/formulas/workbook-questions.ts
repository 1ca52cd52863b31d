/** Excel on the web caps an answer at 5 MB. */
export const CELLS_PER_REQUEST = 100_000;
const QUESTIONS_PER_REQUEST = 1000;

/** Excel holds a request while a cell is being edited. In milliseconds. */
const TIMEOUT = 60_000;

export interface Question<Answer> {
  /** Equal questions that wait together are asked once. */
  key: string;
  /** Questions fail together, so only those on one subject, such as a sheet, share a request. */
  subject: string;
  cells: number;
  /** Queues the loads, and gives a way to read the answer after the sync. */
  prepare(workbook: Excel.Workbook): () => Answer;
}

interface Waiting {
  question: Question<unknown>;
  answer: Promise<unknown>;
  settle(answer: Promise<unknown>): void;
}

/**
 * What the formulas ask of the workbook. Excel queues at most 50 requests, and a recalculation may
 * start thousands of formulas, so their questions are gathered and sent one request at a time.
 */
export class WorkbookQuestions {
  /** Not those already sent: their answers may be older than the edit that caused a new one. */
  private readonly waiting = new Map<string, Waiting>();
  private isAsking = false;

  ask<Answer>(question: Question<Answer>): Promise<Answer> {
    let entry = this.waiting.get(question.key);
    if (entry === undefined) {
      let settle: Waiting["settle"] = () => undefined;
      const answer = new Promise((resolve) => (settle = resolve));
      this.waiting.set(question.key, (entry = { question, answer, settle }));
    }
    if (!this.isAsking) {
      this.isAsking = true;
      setTimeout(() => void this.askAll());
    }
    return entry.answer as Promise<Answer>;
  }

  private async askAll(): Promise<void> {
    while (this.waiting.size > 0) {
      const batch = this.takeBatch();
      const answers = send(batch.map(({ question }) => question));
      batch.forEach((entry, i) => entry.settle(answers.then((all) => all[i])));
      await answers.catch(() => undefined);
    }
    this.isAsking = false;
  }

  private takeBatch(): Waiting[] {
    const batch: Waiting[] = [];
    let cells = 0;
    for (const [key, entry] of this.waiting) {
      if (batch.length > 0 && entry.question.subject !== batch[0].question.subject) continue;
      cells += entry.question.cells;
      if (batch.length === QUESTIONS_PER_REQUEST) break;
      if (batch.length > 0 && cells > CELLS_PER_REQUEST) break;
      batch.push(entry);
      this.waiting.delete(key);
    }
    return batch;
  }
}

function send(questions: readonly Question<unknown>[]): Promise<unknown[]> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<unknown[]>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error("Excel did not answer.")), TIMEOUT);
    Excel.run({ delayForCellEdit: true }, async (context) => {
      const readers = questions.map((question) => question.prepare(context.workbook));
      await context.sync();
      return readers.map((read) => read());
    }).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}
