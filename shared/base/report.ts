import { shorten } from "./cells";
import type { InputError, Place } from "./input-error";
import { counted } from "./wording";

/** A row that has no result, in a call whose other rows do. */
export interface RowError extends Place {
  detail: string;
}

/** One sentence, or a counted list: "3 bonds left out: a; b; c." */
export type Remark =
  | { sentence: string; isUrgent: boolean }
  | { noun: string; trouble: string; count: number; items: string[] };

/** A column of a table that a function read. */
export interface ReadColumn {
  argument: string;
  /** What it was read as. */
  name: string;
  /** As the user wrote it. */
  header: string;
}

const LEFT_OUT = "left out";
const MAX_ITEMS = 5;
const MAX_ITEMS_IN_BRIEF = 2;
const LONGEST_BRIEF = 260;

/** What a call has to say besides its result. */
export class Report {
  readonly errors: RowError[] = [];
  readonly columnsRead: ReadColumn[] = [];
  /** The entries of the `map` option that some table has taken up. */
  readonly mapEntriesUsed = new Set<string>();
  /** In order of first mention. */
  private readonly byKey = new Map<string, Remark>();
  private isMuted = false;

  /** @param rank An urgent warning puts the whole result in doubt, so it comes first. */
  warn(sentence: string, rank: "urgent" | "ordinary" = "ordinary"): void {
    this.add({ sentence, isUrgent: rank === "urgent" });
  }

  /**
   * Adds an item to a counted warning.
   *
   * @param trouble A phrase with no verb to agree with the count, such as "left out".
   */
  warnOf(noun: string, trouble: string, item: string): void {
    this.add({ noun, trouble, count: 1, items: [item] });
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

  /** Takes in a remark, which may come from another part of the same call. */
  add(remark: Remark): void {
    if (this.isMuted) return;
    const key = "sentence" in remark ? remark.sentence : `${remark.noun} ${remark.trouble}`;
    const known = this.byKey.get(key);
    if (known === undefined) this.byKey.set(key, remark);
    else if ("count" in known && "count" in remark) {
      known.count += remark.count;
      known.items.push(...remark.items.slice(0, MAX_ITEMS - known.items.length));
    }
  }

  /** For reading something a second time, whose warnings are in already. */
  withoutWarnings<Value>(read: () => Value): Value {
    const wasMuted = this.isMuted;
    this.isMuted = true;
    try {
      return read();
    } finally {
      this.isMuted = wasMuted;
    }
  }

  /** Drops what was said so far, since the first part of a divided call says it too. */
  forget(): void {
    this.byKey.clear();
    this.errors.length = 0;
  }

  get remarks(): Remark[] {
    return [...this.byKey.values()];
  }

  get warnings(): string[] {
    return this.sentences(MAX_ITEMS);
  }

  /** The warnings, short enough for one cell. */
  get brief(): string {
    return briefly(this.sentences(MAX_ITEMS_IN_BRIEF));
  }

  private sentences(mostItems: number): string[] {
    // A note has room for little. After what is urgent, what is missing matters most.
    const place = (remark: Remark): number => {
      if ("sentence" in remark) return remark.isUrgent ? 0 : 2;
      return remark.trouble.startsWith(LEFT_OUT) ? 1 : 2;
    };
    const remarks = this.remarks.sort((a, b) => place(a) - place(b));
    return remarks.map((remark) => {
      if ("sentence" in remark) return remark.sentence;
      const items = remark.items.slice(0, mostItems);
      const rest = remark.count > items.length ? `; and ${remark.count - items.length} more` : "";
      return `${counted(remark.count, remark.noun)} ${remark.trouble}: ${items.join("; ")}${rest}.`;
    });
  }
}

export function briefly(warnings: readonly string[]): string {
  return warnings.map((warning) => shorten(warning, LONGEST_BRIEF)).join(" ");
}
