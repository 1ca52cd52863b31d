import { InputError } from "./input-error";

export const LIMITS = {
  requestBytes: 50 * 1024 * 1024,
  /** As sent. Azure holds three more copies of a reply, beside the work, on a 2,048 MB instance. */
  replyBytes: 100 * 1024 * 1024,
  tableRows: 1_000_000,
  /** As many as a sheet has. */
  tableColumns: 16_384,
  tableCells: 50_000_000,
  partsOfWorkbook: 1_000,
  bondsInFit: 20_000,
  bondsInRating: 800,
  positionsInBook: 100_000,
  scenarioResults: 500_000,
  tenorsInCurve: 1_000,
  curvePoints: 200_000,
  callsInBatch: 10_000,
  partsOfCall: 256,
  years: 100,
  workSeconds: 60,
  /** Azure drops a connection at 230. */
  deadlineSeconds: 200,
} as const;

/** @param what The things counted, and where: "bonds in a fit". */
export function requireWithinLimit(
  count: number,
  limit: number,
  what: string,
  argument?: string,
): void {
  if (count <= limit) return;
  const grouped = (value: number): string => value.toLocaleString("en-US");
  throw new InputError(
    `The limit is ${grouped(limit)} ${what}; got ${grouped(count)}. Split the work into parts.`,
    { argument },
    "too-large",
  );
}

/** @param count Below the header. */
export function requireFewRows(count: number, argument?: string): void {
  requireWithinLimit(count, LIMITS.tableRows, "rows in a table", argument);
}
