import { expect, test } from "vitest";
import { CATALOG, SECTIONS } from "../../../shared/catalog/catalog";
import { JAPANESE_HELP, inJapanese } from "../../../shared/catalog/japanese";
import { excelMetadata } from "../../../shared/engine/excel-metadata";
import { functionHelp } from "../../../shared/engine/help";

const sentences = new Set();
const note = (english) => {
  sentences.add(english);
  return english;
};
functionHelp(SECTIONS, note);
excelMetadata(CATALOG, note);

test("no sentence of the help lacks a translation", () => {
  expect([...sentences].filter((english) => inJapanese(english) === english)).toEqual([]);
});

test("no translation is left over", () => {
  expect(Object.keys(JAPANESE_HELP).filter((english) => !sentences.has(english))).toEqual([]);
});

test("names of functions, columns and options, and quoted examples, stay as they are", () => {
  const names = /\b[a-z]+[A-Z]\w*|\b[A-Z]+_[A-Z_]+|"[^"]+"/g;
  for (const [english, japanese] of Object.entries(JAPANESE_HELP)) {
    for (const name of english.match(names) ?? []) expect(japanese).toContain(name);
  }
});

test("each description is within Excel's 255 characters", () => {
  for (const { description, parameters } of excelMetadata(CATALOG, inJapanese).functions) {
    for (const text of [description, ...parameters.map((parameter) => parameter.description)]) {
      expect(text.length).toBeLessThanOrEqual(255);
    }
  }
});
