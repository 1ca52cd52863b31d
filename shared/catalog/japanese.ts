import type { Translate } from "../engine/help";
import translations from "./japanese.json";

/** By the English sentence, so that help which changes cannot keep an old translation. */
export const JAPANESE_HELP: Record<string, string> = translations;

export const inJapanese: Translate = (english) => JAPANESE_HELP[english] ?? english;
