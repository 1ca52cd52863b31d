import os from "node:os";
import path from "node:path";
import { InputError } from "../../shared/engine/text-io";
import type { HostSettings } from "./server";

export const DEFAULT_PORT = 7071;

const HIGHEST_PORT = 65_535;
const MAX_WORKERS = 256;

/** As written on the command line. They win over the environment. */
export interface HostFlags {
  port?: string;
  workers?: string;
}

/**
 * The host's settings from PORT and the CREDITCELLS_ variables.
 *
 * @param command The built command line, which has the app beside it.
 */
export function hostSettings(command: string, flags: HostFlags = {}): HostSettings {
  const { PORT, CREDITCELLS_WORKERS, CREDITCELLS_KEY, CREDITCELLS_ORIGINS = "" } = process.env;
  const { port = PORT, workers = CREDITCELLS_WORKERS } = flags;
  return {
    command,
    folder: path.join(path.dirname(command), "app"),
    port: port ? wholeNumber("The port", port, 0, HIGHEST_PORT) : DEFAULT_PORT,
    workers: workers
      ? wholeNumber("The number of workers", workers, 1, MAX_WORKERS)
      : os.availableParallelism(),
    dropsChunkedBodies: process.env.CREDITCELLS_CHUNKED === "drop",
    key: CREDITCELLS_KEY,
    allowedOrigins: CREDITCELLS_ORIGINS.split(/[\s,]+/).filter(Boolean),
  };
}

function wholeNumber(what: string, text: string, least: number, most: number): number {
  const value = Number(text);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(`${what} must be a whole number from ${least} to ${most}; got "${text}".`);
}
