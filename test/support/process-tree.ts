import { existsSync, readFileSync } from "node:fs";

/** Only Linux has these files. */
export const canSeeProcesses = existsSync(`/proc/${process.pid}/task/${process.pid}/children`);

export function workersOf({ processId }) {
  const children = readFileSync(`/proc/${processId}/task/${processId}/children`, "utf8");
  return children.split(" ").filter(Boolean).map(Number);
}

/**
 * In megabytes, of a host and its workers together.
 *
 * @param field VmRSS for what is resident now, or VmHWM for the most that each has had.
 */
export function memoryOf(host, field) {
  const kilobytes = [host.processId, ...workersOf(host)].map((id) => {
    const line = new RegExp(`${field}:\\s*(\\d+)`).exec(statusOf(id));
    return Number(line?.[1] ?? 0);
  });
  return kilobytes.reduce((a, b) => a + b) / 1024;
}

/** Empty for a process that has ended. */
export function statusOf(id) {
  try {
    return readFileSync(`/proc/${id}/status`, "utf8");
  } catch {
    return "";
  }
}
