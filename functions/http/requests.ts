import type { HttpRequest } from "@azure/functions";
import type { CatalogFunction } from "../../shared/engine/definition";
import { LIMITS } from "../../shared/engine/reply";
import {
  InputError,
  argumentsFromText,
  decodeText,
  requireWithinLimit,
} from "../../shared/engine/text-io";
import { readFile } from "../../shared/files/read-file";
import { expanded } from "./compression";
import { formFields } from "./forms";

/** Azure's own name for a key in the query. */
const KEY_PARAMETER = "code";

/** A call's arguments: from a JSON body, a form, or a file as the first of them, and from the query. */
export async function readArguments(
  declaration: CatalogFunction,
  request: HttpRequest,
): Promise<unknown> {
  // Azure's host joins repeated names in `request.query`, so horizon=1&horizon=5 would be "1,5".
  const pairs = [...new URL(request.url).searchParams].filter(([name]) => name !== KEY_PARAMETER);
  const fromQuery = argumentsFromText(declaration, pairs);
  if (request.method === "GET") return fromQuery;

  const [firstName, first] = Object.entries(declaration.arguments)[0];
  const bytes = await readBody(request);
  const contentType = request.headers.get("content-type") ?? "";
  if (/^multipart\/form-data\s*;/i.test(contentType) && bytes.length > 0) {
    const fields = await formFields(declaration, bytes, contentType);
    const keyOf = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");
    const repeated = fields.find(
      ([name]) =>
        keyOf(name) !== "options" && pairs.some(([other]) => keyOf(other) === keyOf(name)),
    );
    if (repeated) throw givenTwice(repeated[0]);
    return argumentsFromText(declaration, [...fields, ...pairs]);
  }

  const takesFile = first.form === "table";
  const body = takesFile ? await readFile(bytes, firstName) : decodeText(bytes);
  if (typeof body === "string" && body.trim() === "" && pairs.length > 0) return fromQuery;
  const isFile = typeof body !== "string" || (takesFile && isCsv(body, request));
  const fromBody = isFile ? { [firstName]: body } : parseBody(body);
  if (pairs.length === 0 || !isObject(fromBody)) return fromBody;

  const twice = Object.keys(fromQuery).find((name) => Object.hasOwn(fromBody, name));
  if (twice === undefined) return { ...fromBody, ...fromQuery };
  throw givenTwice(twice);
}

function givenTwice(argument: string): InputError {
  return new InputError(`${argument} is in both the body and the query. Give it once.`, {
    argument,
  });
}

export async function readBatch(request: HttpRequest): Promise<unknown> {
  return parseBody(decodeText(await readBody(request)));
}

/** Whether the Accept header ranks CSV above JSON. */
export function prefersCsv(request: HttpRequest): boolean {
  const ranges = (request.headers.get("accept") ?? "").toLowerCase().split(",");
  const quality = (type: string): number => {
    const range = ranges.find((entry) => entry.split(";")[0].trim() === type);
    return range === undefined ? 0 : Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1);
  };
  return quality("text/csv") > quality("application/json");
}

/** Clients label a file in many ways, curl as a form by default, so the body itself decides. */
function isCsv(text: string, request: HttpRequest): boolean {
  const isJson = /^\s*[[{]/.test(text) || /json/.test(request.headers.get("content-type") ?? "");
  return !isJson && text.trim() !== "";
}

/** The body comes as one piece, which `arrayBuffer` would copy twice over. */
async function readBody(request: HttpRequest): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for await (const piece of request.body ?? []) pieces.push(piece as Uint8Array);
  const bytes = pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
  requireWithinLimit(bytes.length, LIMITS.requestBytes, "bytes in a request");
  if (bytes.length > 0) return expanded(bytes, request);
  if (!mayHaveLostBody(request)) return bytes;
  throw new InputError(
    "The body arrived empty. Azure drops a body that is sent in chunks, so send a Content-Length.",
    {},
    "unreadable",
  );
}

/** Going on with the query alone would answer a different question from the one that was asked. */
function mayHaveLostBody({ headers }: HttpRequest): boolean {
  if (headers.has("transfer-encoding")) return true;
  return headers.has("content-type") && headers.get("content-length") !== "0";
}

function parseBody(text: string): unknown {
  if (text.trim() === "") {
    const reason = "The body is empty. Send a JSON object of the arguments, with a Content-Length.";
    throw new InputError(reason, {}, "unreadable");
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = `The body is not JSON: ${(error as SyntaxError).message}.`;
    throw new InputError(reason, {}, "unreadable");
  }
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
