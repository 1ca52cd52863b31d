import type { Reply } from "../../shared/engine/reply";

export const MAX_ERRORS_SHOWN = 20;

/** Each piece waits for the last, so a slow reader does not leave them all in memory. */
export async function print(pieces: Iterable<string | Uint8Array>): Promise<void> {
  for (const piece of pieces) await new Promise((resolve) => process.stdout.write(piece, resolve));
}

/** Messages quote the user's files, whose control characters must not drive the terminal. */
export function printMessage(message: string): void {
  console.error(message.replace(/\p{Cc}/gu, " "));
}

/** What goes to standard error beside a CSV result. */
export function printRemarks({ warnings, errors }: Reply, errorCount = errors.length): void {
  for (const warning of warnings) printMessage(`warning: ${warning}`);
  for (const { row, detail } of errors.slice(0, MAX_ERRORS_SHOWN)) {
    const isPlaced = row === undefined || detail.includes(`row ${row}:`);
    printMessage(`error: ${isPlaced ? "" : `row ${row}: `}${detail}`);
  }
  const unshown = errorCount - MAX_ERRORS_SHOWN;
  if (unshown > 0) printMessage(`error: and ${unshown} more; --json lists them all.`);
}
