import type { Cell } from "../tables/cells";
import { decodeText } from "../tables/decode";

/**
 * A file as a table argument takes it: its text, or a workbook's rows.
 *
 * @throws InputError if it is neither.
 */
export function readFile(bytes: Uint8Array, argument?: string): Promise<string | Cell[][]> {
  return Promise.resolve(decodeText(bytes, argument));
}
