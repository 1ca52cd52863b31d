import type { Progress } from "../../client/division";

const BAR_WIDTH = 30;
const CLEAR_LINE = "\r\x1b[K";

/** Draws a bar on a terminal, and nothing in a log. A share of 1 clears it. */
export function showBar(share: number, label: string): void {
  if (!process.stderr.isTTY) return;
  const bar = "#".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
  process.stderr.write(CLEAR_LINE + (share < 1 ? `[${bar}] ${label}` : ""));
}

export function clearBar(): void {
  showBar(1, "");
}

export function showProgress({ done, parts }: Progress): void {
  showBar(done / parts, `${done} of ${parts} parts done`);
}
