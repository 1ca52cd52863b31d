import { shorten } from "./cells";
import type { InputError, Place } from "./input-error";
import { counted } from "./wording";
import { WorkBudget } from "./work-budget";

/** A row that has no result, in a call whose other rows do. */
export interface RowError extends Place {
  detail: string;
}

interface Topic {
  noun: string;
  trouble: string;
  count: number;
  items: string[];
}

const LEFT_OUT = "left out";
const MOST_ITEMS = 200;
const MOST_ITEMS_IN_BRIEF = 2;
const LONGEST_BRIEF = 260;

/** What a call has to say besides its result. */
export class Report {
  readonly errors: RowError[] = [];
  /** In order of first mention. */
  private readonly entries = new Map<string, Topic | null>();
  private readonly urgent = new Set<string>();

  /** @param budget Shared by the calls of one batch. */
  constructor(readonly budget = new WorkBudget()) {}

  /** @param rank An urgent warning puts the whole result in doubt, so it comes first. */
  warn(sentence: string, rank: "urgent" | "ordinary" = "ordinary"): void {
    if (rank === "urgent") this.urgent.add(sentence);
    this.entries.set(sentence, null);
  }

  /**
   * Adds an item to a counted warning: "3 bonds left out: a; b; c."
   *
   * @param trouble A phrase with no verb to agree with the count, such as "left out".
   */
  warnOf(noun: string, trouble: string, item: string): void {
    const key = `${noun} ${trouble}`;
    const topic = this.entries.get(key) ?? { noun, trouble, count: 0, items: [] };
    this.entries.set(key, topic);
    if (++topic.count <= MOST_ITEMS) topic.items.push(item);
  }

  /** Lists a row that a fit cannot use. */
  leaveOut(noun: string, label: string, { reason }: Pick<InputError, "reason">): void {
    this.warnOf(noun, LEFT_OUT, `${label}: ${reason.replace(/\.$/, "")}`);
  }

  /** Records a row that has no result, and gives the text for its note. */
  fail(error: InputError): string {
    this.errors.push({ ...error.place, detail: error.message });
    return error.message;
  }

  get warnings(): string[] {
    return this.sentences(MOST_ITEMS);
  }

  /** The warnings, short enough for one cell. */
  get brief(): string {
    return briefly(this.sentences(MOST_ITEMS_IN_BRIEF));
  }

  private sentences(mostItems: number): string[] {
    // A note has room for little. After what is urgent, what is missing matters most.
    const place = ([sentence, topic]: [string, Topic | null]): number => {
      if (this.urgent.has(sentence)) return 0;
      return topic?.trouble === LEFT_OUT ? 1 : 2;
    };
    const entries = [...this.entries].sort((a, b) => place(a) - place(b));
    return entries.map(([sentence, topic]) => {
      if (topic === null) return sentence;
      const items = topic.items.slice(0, mostItems);
      const rest = topic.count > items.length ? `; and ${topic.count - items.length} more` : "";
      return `${counted(topic.count, topic.noun)} ${topic.trouble}: ${items.join("; ")}${rest}.`;
    });
  }
}

export function briefly(warnings: readonly string[]): string {
  return warnings.map((warning) => shorten(warning, LONGEST_BRIEF)).join(" ");
}
