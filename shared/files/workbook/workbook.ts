import { type Cell } from "../../base/cells";
import { type InputError, asInputError } from "../../base/input-error";
import { Archive, damaged, passwordProtected, unreadable } from "./archive";
import { numberKinds } from "./formats";
import { type WorkbookContext, readSheetCells, toRows } from "./sheet-cells";
import { sharedStrings } from "./strings";
import { elementsOf } from "./xml";

/** A part of the archive that another refers to. */
interface Relation {
  id?: string;
  /** The last word of its type, such as "worksheet". */
  kind: string;
  path: string;
}

export interface Sheet {
  name: string;
  rows: Cell[][];
  isHidden?: boolean;
}

/** A workbook file with several sheets of data. It is plain JSON, so a client can send it on. */
export interface Workbook {
  sheets: Sheet[];
}

interface OpenSheet {
  name: string;
  isHidden: boolean;
  xml: string;
}

/** The sheets that hold data; or, if one visible sheet is all, its rows. */
export async function readWorkbook(bytes: Uint8Array): Promise<Cell[][] | Workbook> {
  if (bytes[0] !== "P".charCodeAt(0)) throw compoundFileError(bytes);
  const archive = await Archive.of(bytes);
  const roots = await relationsOf(archive, "");
  const path = roots.find(({ kind }) => kind === "officeDocument")?.path;
  if (!path?.endsWith(".xml")) throw notWorkbook();
  const workbook = await archive.read(path);
  const listed = elementsOf(workbook, "sheet", "sheets");
  if (listed.length === 0) throw notWorkbook();

  // Every part is inflated before any is parsed, so that too large a workbook is refused at once.
  const relations = await relationsOf(archive, path);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const worksheets = listed.flatMap(({ name = "", id, state = "visible" }) => {
    const part = byId.get(id);
    if (part === undefined) throw damaged();
    return part.kind === "worksheet"
      ? { name, path: part.path, isHidden: state !== "visible" }
      : [];
  });
  const opened: OpenSheet[] = [];
  for (const sheet of worksheets.filter(({ isHidden }) => !isHidden)) {
    opened.push({ ...sheet, xml: await archive.read(sheet.path) });
  }
  const openIfAny = async (wanted: string): Promise<string | undefined> => {
    const part = relations.find(({ kind }) => kind === wanted);
    return part && archive.read(part.path);
  };
  const [strings, styles] = [await openIfAny("sharedStrings"), await openIfAny("styles")];

  const isSet = (tag: string, name: string): boolean =>
    elementsOf(workbook, tag).some((element) => ["1", "true"].includes(element[name] ?? ""));
  const context: WorkbookContext = {
    strings: strings ? sharedStrings(strings) : [],
    kinds: styles ? numberKinds(styles) : [],
    dateSystem: isSet("workbookPr", "date1904") ? 1904 : 1900,
    awaitsCalculation: isSet("calcPr", "fullCalcOnLoad"),
  };
  const sheets = opened.flatMap((sheet) => filledSheet(sheet, context));
  if (sheets.length === 0) {
    throw unreadable("The workbook has no visible sheet with data. Unhide or fill in the table.");
  }

  // A hidden sheet can be asked for by name, but its size or damage must not spoil the others.
  try {
    for (const sheet of worksheets.filter(({ isHidden }) => isHidden)) {
      sheets.push(...filledSheet({ ...sheet, xml: await archive.read(sheet.path) }, context));
    }
  } catch (error) {
    asInputError(error);
  }
  return sheets.length === 1 ? sheets[0].rows : { sheets };
}

function filledSheet({ name, isHidden, xml }: OpenSheet, context: WorkbookContext): Sheet[] {
  const cells = readSheetCells(xml, context);
  return cells.values.length === 0 ? [] : [{ name, isHidden, rows: toRows(cells) }];
}

/** @param path The part that refers; empty for the archive itself. */
async function relationsOf(archive: Archive, path: string): Promise<Relation[]> {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  if (!archive.has(list)) return [];
  const xml = await archive.read(list);
  return elementsOf(xml, "Relationship").map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    kind: Type.slice(Type.lastIndexOf("/") + 1),
    path: Target.startsWith("/") ? Target.slice(1) : folder + Target,
  }));
}

function notWorkbook(): InputError {
  return unreadable(
    "This is not an xlsx workbook, but another archive, such as zip, xlsb or ods. " +
      "Save the table as xlsx or CSV.",
  );
}

/** Office keeps both an old workbook and an encrypted new one in its older container. */
function compoundFileError(bytes: Uint8Array): InputError {
  if (new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage")) {
    return passwordProtected();
  }
  return unreadable("This is an old .xls workbook. Open it in Excel and save it as xlsx or CSV.");
}
