import { sendAll } from "../../client/division";
import { type LongTable, type RowStore, firmParts, layoutCall } from "../../client/firm-parts";
import type { CatalogFunction } from "../../shared/engine/definition";
import { type PartReply, joinParts } from "../../shared/engine/parts";
import type { TableRecord } from "../../shared/engine/reply";
import { InputError, replyToCsv } from "../../shared/engine/text-io";
import { csvRows } from "../../shared/files/csv";
import type { Row } from "../../shared/tables/column";
import type { Calculator } from "./answer";
import { type InputFile, textChunks } from "./input-file";
import { MAX_ERRORS_SHOWN, print, printRemarks } from "./output";
import { clearBar, showBar, showProgress } from "./progress";
import { type Extent, ScratchFile } from "./scratch-file";

// A table of firms of any length, in bounded memory. Its rows wait on disk, sorted into parts. So do
// the results, because a job that fails prints nothing, and the first row's note sums up every part.

const MAX_CELLS_HELD = 500_000;

export interface LongJob {
  declaration: CatalogFunction;
  /** Without the table, which is the function's first argument. */
  given: Record<string, unknown>;
  file: InputFile;
  isJson: boolean;
}

/** Runs the job and prints its result. False if the table does not divide, and nothing was done. */
export async function runLongJob(job: LongJob, { send, parallel }: Calculator): Promise<boolean> {
  const [argument] = Object.keys(job.declaration.arguments);
  const onRead = (share: number): void => showBar(share, "reading the table");
  const table: LongTable = {
    argument,
    firstRow: 1,
    rows: () => csvRows(textChunks(job.file, onRead), argument),
  };
  const call = { function: job.declaration.name, arguments: job.given };
  const scratch = new ScratchFile();
  const results = new StoredResults(job, scratch);
  try {
    const plan = await send(layoutCall(call, table), new AbortController().signal);
    if ("error" in plan) throw new InputError(plan.error.detail);
    const parts = "layout" in plan && firmParts(call, table, plan.layout, new DiskStore(scratch));
    if (!parts) return false;
    const settings = { parallel, onProgress: showProgress };
    const refusal = await sendAll(parts, send, settings, (reply, index) =>
      results.add(reply, index),
    );
    if (refusal) throw new InputError(refusal.error.detail);
  } finally {
    clearBar();
  }
  await results.print();
  return true;
}

class DiskStore implements RowStore {
  private held: Row[][] = [];
  private cellsHeld = 0;
  private readonly written: Extent[][] = [];

  constructor(private readonly scratch: ScratchFile) {}

  add(part: number, row: Row): void {
    (this.held[part] ??= []).push(row);
    this.cellsHeld += row.cells.length;
    if (this.cellsHeld >= MAX_CELLS_HELD) this.flush();
  }

  rowsOf(part: number): Row[] {
    this.flush();
    return this.written[part].flatMap(
      (extent) => JSON.parse(this.scratch.read(extent).toString()) as Row[],
    );
  }

  private flush(): void {
    this.held.forEach((rows, part) =>
      (this.written[part] ??= []).push(this.scratch.append(JSON.stringify(rows))),
    );
    [this.held, this.cellsHeld] = [[], 0];
  }
}

/** The parts' rows and errors as text on disk, and in memory only what their joined reply needs. */
class StoredResults {
  private readonly summaries: PartReply[] = [];
  private readonly rows: Extent[] = [];
  private readonly errors: Extent[] = [];
  private errorCount = 0;

  constructor(
    private readonly job: LongJob,
    private readonly scratch: ScratchFile,
  ) {}

  add(reply: PartReply, index: number): void {
    const { declaration, isJson } = this.job;
    const records = reply.result as TableRecord[];
    const first = records.slice(0, index === 0 ? 1 : 0);
    const rest = records.slice(first.length);
    // A copy, since a message may be a slice that would keep all of its part's text in memory.
    this.summaries[index] = structuredClone({
      ...reply,
      result: first,
      errors: reply.errors.slice(0, MAX_ERRORS_SHOWN),
    });
    this.errorCount += reply.errors.length;
    this.rows[index] = this.scratch.append(
      isJson ? jsonItems(rest) : replyToCsv(declaration, { ...reply, result: rest, header: false }),
    );
    if (isJson) this.errors[index] = this.scratch.append(jsonItems(reply.errors));
  }

  async print(): Promise<void> {
    const { declaration, isJson } = this.job;
    const reply = joinParts(this.summaries, "table");
    if (!isJson) {
      await print([replyToCsv(declaration, reply)]);
      await print(this.stored(this.rows));
      printRemarks(reply, this.errorCount);
      return;
    }
    const { result, warnings, header } = reply;
    await print([`{"result":${JSON.stringify(result).slice(0, -1)}`]);
    await print(this.stored(this.rows));
    await print(['],"errors":[']);
    await print(this.stored(this.errors, ",".length));
    await print([`],${JSON.stringify({ warnings, header }).slice(1)}\n`]);
  }

  /** @param skipped How many bytes to leave off the very start. */
  private *stored(extents: readonly Extent[], skipped = 0): Generator<Uint8Array> {
    for (const [index, extent] of extents.filter(({ length }) => length > 0).entries()) {
      yield this.scratch.read(extent).subarray(index === 0 ? skipped : 0);
    }
  }
}

/** The items of a JSON list, each after a comma. */
function jsonItems(items: readonly unknown[]): string {
  return items.length === 0 ? "" : `,${JSON.stringify(items).slice(1, -1)}`;
}
