import type { Cell } from "../base/cells";
import { asInputError } from "../base/input-error";
import { LIMITS, requireWithinLimit } from "../base/limits";
import { decodeText, isWorkbookFile } from "./decode";
import type { Workbook } from "./workbook/workbook";

/**
 * A file as a table argument takes it: its text, its one sheet's rows, or a workbook's sheets.
 *
 * @throws InputError if it is neither.
 */
export async function readFile(
  bytes: Uint8Array,
  argument?: string,
): Promise<string | Cell[][] | Workbook> {
  if (!isWorkbookFile(bytes)) return decodeText(bytes, argument);
  requireWithinLimit(bytes.length, LIMITS.requestBytes, "bytes in a workbook", argument);
  // Loaded on first use, to keep it out of the add-in's first load.
  const { readWorkbook } = await import("./workbook/workbook");
  return readWorkbook(bytes).catch((error: unknown) => {
    throw asInputError(error).at({ argument });
  });
}
