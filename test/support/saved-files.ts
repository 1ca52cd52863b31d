import { strToU8, zipSync } from "fflate";
import writeExcelFile from "write-excel-file/node";

// Tables saved as people's programs save them.

/** By another library than ours. A cell is a value, or that library's object with a format. */
export async function xlsxOf(rows) {
  const cells = rows.map((row) =>
    row.map((value) => (value instanceof Date ? { value, type: Date, format: "d-mmm-yy" } : value)),
  );
  return new Uint8Array(await writeExcelFile(cells).toBuffer());
}

/** A workbook from its XML, for what that library does not write. */
export function workbookOf({ sheets, settings = "", styles = "", strings = "", level = 6 }) {
  const relations = (list) => {
    const tags = list.map(
      ([kind, target], i) => `<Relationship Id="r${i}" Type="schema/${kind}" Target="${target}"/>`,
    );
    return `<Relationships>${tags.join("")}</Relationships>`;
  };
  const listed = sheets.map(
    ({ name = "Sheet1", state = "visible" }, i) =>
      `<sheet name="${name}" state="${state}" r:id="r${i}"/>`,
  );
  const parts = {
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook>${settings}<sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relations([
      ...sheets.map((_, i) => ["worksheet", `/xl/sheet${i}.xml`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "strings.xml"],
    ]),
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
  };
  sheets.forEach(({ rows }, i) => {
    parts[`xl/sheet${i}.xml`] = `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  });
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level });
}

/** Node decodes legacy code pages but does not encode them, so the decoder's table is inverted. */
export function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const bytesOf = new Map();
  const note = (...bytes) => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (!bytesOf.has(character)) bytesOf.set(character, bytes);
  };
  for (let lead = 0; lead < 256; lead++) {
    note(lead);
    if (lead > 0x80) for (let trail = 0x40; trail < 255; trail++) note(lead, trail);
  }
  return Uint8Array.from([...text].flatMap((character) => bytesOf.get(character)));
}

/** A workbook of plain values, from each sheet's name and rows. */
export function workbookOfSheets(sheets, hidden = []) {
  const cellOf = (value) =>
    typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  return workbookOf({
    sheets: Object.entries(sheets).map(([name, rows]) => ({
      name,
      state: hidden.includes(name) ? "hidden" : "visible",
      rows: rows.map((cells) => `<row>${cells.map(cellOf).join("")}</row>`).join(""),
    })),
  });
}
