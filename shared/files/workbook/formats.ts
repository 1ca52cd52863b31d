import { elementsOf } from "./xml";

/** What a cell's number format says of its number. */
export type NumberKind = "plain" | "date" | "percent";

/** The formats that a workbook does not spell out (ECMA-376, 18.8.30), East Asian dates included. */
const BUILT_IN: [first: number, last: number, kind: NumberKind][] = [
  [9, 10, "percent"],
  [14, 17, "date"],
  [22, 22, "date"],
  [27, 31, "date"],
  [34, 36, "date"],
  [50, 58, "date"],
];

/** Quoted and escaped text, padding, colours and locales: 0.0"%" shows a sign but scales nothing. */
const DECORATION = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;

/** The kind of each cell style, by its index. */
export function numberKinds(stylesXml: string): NumberKind[] {
  const formats = elementsOf(stylesXml, "numFmt", "numFmts");
  const own = new Map(formats.map(({ numFmtId, formatCode }) => [numFmtId, kindOf(formatCode)]));
  return elementsOf(stylesXml, "xf", "cellXfs").map(({ numFmtId }) => {
    const id = Number(numFmtId);
    const builtIn = BUILT_IN.find(([first, last]) => id >= first && id <= last);
    return own.get(numFmtId) ?? builtIn?.[2] ?? "plain";
  });
}

/** Excel allows a format 255 characters. */
function kindOf(code = ""): NumberKind {
  const bare = code.slice(0, 255).replace(DECORATION, "");
  if (bare.includes("%")) return "percent";
  return /[yd]|mmm/i.test(bare) ? "date" : "plain";
}
