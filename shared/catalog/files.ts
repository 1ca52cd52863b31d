import type { Cell } from "../tables/cells";
import { decodeText, isWorkbook } from "../tables/decode";
import { asInputError } from "../tables/input-error";
import { LIMITS, requireWithinLimit } from "../tables/limits";

/**
 * A file as a table argument takes it: its text, or a workbook's rows.
 *
 * @throws InputError if it is neither.
 */
export async function readFile(bytes: Uint8Array, argument?: string): Promise<string | Cell[][]> {
  if (!isWorkbook(bytes)) return decodeText(bytes, argument);
  requireWithinLimit(bytes.length, LIMITS.requestBytes, "bytes in a workbook", argument);
  // Loaded on first use, to keep it out of the add-in's first load.
  const { readWorkbook } = await import("../tables/workbook/workbook");
  return readWorkbook(bytes).catch((error: unknown) => {
    throw asInputError(error).at({ argument });
  });
}
