import { InputError } from "../../shared/catalog/text-io";
import type { HostSettings } from "./server";

export const DEFAULT_PORT = 7071;

/** The host's settings from PORT, CREDITCELLS_KEY and CREDITCELLS_ORIGINS. */
export function hostSettings(folder: string, portText = process.env.PORT): HostSettings {
  const port = portText ? Number(portText) : DEFAULT_PORT;
  if (!(Number.isInteger(port) && port >= 0 && port <= 65_535)) {
    throw new InputError(`The port must be a whole number up to 65535; got "${portText}".`);
  }
  const { CREDITCELLS_KEY: key, CREDITCELLS_ORIGINS: origins = "" } = process.env;
  return { folder, port, key, allowedOrigins: origins.split(/[\s,]+/).filter(Boolean) };
}
