import type { JAPANESE } from "./japanese";

export type Language = "en" | "ja";

/** A sentence of the pane in English. One that has no Japanese does not compile. */
export type Phrase = keyof typeof JAPANESE;

let translations: Partial<Record<Phrase, string>> = {};

export async function switchLanguage(language: Language): Promise<void> {
  translations = language === "ja" ? (await import("./japanese")).JAPANESE : {};
  document.documentElement.lang = language;
}

/** The phrase in the pane's language, with each {name} filled in. */
export function t(phrase: Phrase, values: Record<string, string | number> = {}): string {
  return (translations[phrase] ?? phrase).replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name];
    return typeof value === "number" ? value.toLocaleString("en-US") : value;
  });
}
