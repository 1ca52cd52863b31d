// A log is read by people who may not see the user's data. So a line holds nothing that the caller
// wrote: no path, no query, no header, and no error's message, which may quote a cell.

export interface RequestFacts {
  method: string;
  /** The function that the route matched. */
  name: string;
  status: number;
  /** By `performance.now`. */
  startedAt: number;
  /** Failures that are ours and not the input's. */
  faults: readonly unknown[];
}

const MAX_FRAMES = 8;

/** "POST edp 200 3ms", and then where the first fault arose, if there was one. */
export function logLine({ method, name, status, startedAt, faults }: RequestFacts): string {
  const line = `${method} ${name} ${status} ${Math.round(performance.now() - startedAt)}ms`;
  return faults.length > 0 ? `${line} faults=${faults.length} ${describeFault(faults[0])}` : line;
}

/** "TypeError at functions.cjs:120:7 functions.cjs:88:3". */
function describeFault(fault: unknown): string {
  if (!(fault instanceof Error)) return typeof fault;
  const { stack = "", message } = fault;
  const messageStart = stack.indexOf(`: ${message}\n`);
  // Where the message cannot be told from the frames, they are left out with it.
  if (messageStart < 0) return fault.constructor.name;
  const frames = stack.slice(messageStart + ": ".length + message.length);
  const places = frames.match(/[\w.-]+:\d+:\d+(?=\)?$)/gm) ?? [];
  return [fault.constructor.name, "at", ...places.slice(0, MAX_FRAMES)].join(" ");
}
