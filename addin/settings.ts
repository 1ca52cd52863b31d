import { parseJson } from "../shared/engine/reply";

export interface Settings {
  /** The API's, with no slash at the end. */
  address: string;
  key: string;
  language: "auto" | "en" | "ja";
  theme: "auto" | "light" | "dark";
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
const DEFAULTS = { key: "", isLocalOnly: false, language: "auto", theme: "auto" } as const;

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

async function load(): Promise<Settings> {
  try {
    const stored = (parseJson((await storage().getItem(STORAGE_KEY)) ?? "") ??
      {}) as Partial<Settings>;
    return { ...DEFAULTS, ...stored, address: stored.address || location.origin };
  } catch {
    // The lost settings may have said "this computer only".
    return { ...DEFAULTS, address: location.origin, isLocalOnly: true };
  }
}

function storage(): Storage | OfficeStorage {
  return typeof OfficeRuntime === "undefined" ? localStorage : OfficeRuntime.storage;
}
