import { parseJson } from "../shared/catalog/reply";
import type { Endpoint } from "./client/api";

export interface Settings extends Endpoint {
  /** "This computer only": nothing is sent anywhere. */
  isLocalOnly: boolean;
}

interface OfficeStorage {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, value: string): Promise<void>;
}

/** Loaded late by Office.js, and never in a plain browser. */
declare const OfficeRuntime: { storage: OfficeStorage } | undefined;

const STORAGE_KEY = "creditcells.settings";

/** Settings live in the add-in's own storage. A key must never be in a workbook, which is shared. */
export class SettingsStore {
  private current: Promise<Settings>;

  /** @param ready Settles once Office's storage exists, if it ever will. */
  constructor(ready: Promise<unknown>) {
    this.current = ready.then(load);
  }

  get(): Promise<Settings> {
    return this.current;
  }

  /** The settings hold from now on, even if they cannot be stored for next time. */
  async save(settings: Settings): Promise<void> {
    this.current = Promise.resolve(settings);
    // The page's own address is stored as nothing, so that it follows the app if that moves.
    const address = settings.address === location.origin ? "" : settings.address;
    await storage().setItem(STORAGE_KEY, JSON.stringify({ ...settings, address }));
  }
}

/** The app's address from what a user typed, or undefined if data could not be sent there safely. */
export function readAddress(text: string): string | undefined {
  try {
    const url = new URL(text.trim() || location.origin);
    const isLoopback = ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname);
    if (url.protocol !== "https:" && !(url.protocol === "http:" && isLoopback)) return undefined;
    return url.origin + url.pathname.replace(/(\/api(\/v1.*)?)?\/*$/, "");
  } catch {
    return undefined;
  }
}

async function load(): Promise<Settings> {
  try {
    const stored = (parseJson((await storage().getItem(STORAGE_KEY)) ?? "") ??
      {}) as Partial<Settings>;
    return {
      address: stored.address || location.origin,
      key: stored.key ?? "",
      isLocalOnly: stored.isLocalOnly ?? false,
    };
  } catch {
    // The lost settings may have said "this computer only".
    return { address: location.origin, key: "", isLocalOnly: true };
  }
}

function storage(): Storage | OfficeStorage {
  return typeof OfficeRuntime === "undefined" ? localStorage : OfficeRuntime.storage;
}
