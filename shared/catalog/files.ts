import type { Cell } from "../tables/cells";
import { decodeText, isWorkbook } from "../tables/decode";
import { asInputError, readAt } from "../tables/input-error";
import { LIMITS, requireWithinLimit } from "../tables/limits";
import { UnreadList } from "../tables/outline/indexed-list";

/**
 * A file as a table argument takes it: its text, or a workbook's rows.
 *
 * @throws InputError if it is neither.
 */
export async function readFile(bytes: Uint8Array, argument?: string): Promise<string | Cell[][]> {
  const file = await openFile(bytes, argument);
  return file instanceof UnreadList ? readAt({ argument }, () => file.parse() as Cell[][]) : file;
}

/** The same for a call in this process, which parses a long sheet once it has passed the limits. */
export async function openFile(
  bytes: Uint8Array,
  argument?: string,
): Promise<string | Cell[][] | UnreadList> {
  if (!isWorkbook(bytes)) return decodeText(bytes, argument);
  requireWithinLimit(bytes.length, LIMITS.requestBytes, "bytes in a workbook", argument);
  // Loaded on first use, to keep it out of the add-in's first load.
  const { openWorkbook } = await import("../tables/workbook/workbook");
  return openWorkbook(bytes).catch((error: unknown) => {
    throw asInputError(error).at({ argument });
  });
}
