import { createReadStream, fstatSync, openSync } from "node:fs";
import { InputError } from "../../shared/engine/text-io";
import { ScratchFile, readExtent } from "./scratch-file";

export const STANDARD_INPUT = "-";

const CHUNK_BYTES = 2 ** 20;

/** A file that the command line names, which can be read more than once, whole or in chunks. */
export interface InputFile {
  size: number;
  read(position: number, length: number): Uint8Array;
}

/** @param heldBytes What comes through a pipe is kept in memory up to this size, and on disk past it. */
export async function openInput(
  name: string,
  argument: string,
  heldBytes = Infinity,
): Promise<InputFile> {
  try {
    if (name === STANDARD_INPUT) return await copyOf(process.stdin, heldBytes);
    const descriptor = openSync(name, "r");
    const status = fstatSync(descriptor);
    if (status.isFile()) return onDisk(descriptor, status.size);
    return await copyOf(createReadStream("", { fd: descriptor }), heldBytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "there is no such file" : `it cannot be read (${code})`;
    throw new InputError(`${argument} must be a file; got "${name}", and ${cause}.`, { argument });
  }
}

/** @throws TypeError if the file is not UTF-8. */
export function* textChunks(file: InputFile, onRead?: (share: number) => void): Generator<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  for (let position = 0; position < file.size; position += CHUNK_BYTES) {
    onRead?.(position / file.size);
    const isLast = position + CHUNK_BYTES >= file.size;
    yield decoder.decode(file.read(position, CHUNK_BYTES), { stream: !isLast });
  }
}

/** Other encodings are told from the whole file, and workbooks and JSON are read whole too. */
export function isUtf8Table(file: InputFile): boolean {
  try {
    let isFirst = true;
    for (const chunk of textChunks(file)) {
      if (chunk.includes("\0") || (isFirst && /^\s*[[{]/.test(chunk))) return false;
      isFirst = false;
    }
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

function onDisk(descriptor: number, size: number): InputFile {
  return { size, read: (position, length) => readExtent(descriptor, { position, length }) };
}

async function copyOf(stream: AsyncIterable<Buffer>, heldBytes: number): Promise<InputFile> {
  const held: Buffer[] = [];
  let size = 0;
  let copy: ScratchFile | undefined;
  for await (const chunk of stream) {
    held.push(chunk);
    size += chunk.length;
    if (size > heldBytes) (copy ??= new ScratchFile()).append(Buffer.concat(held.splice(0)));
  }
  if (copy) return onDisk(copy.descriptor, size);
  const bytes = Buffer.concat(held);
  return { size, read: (position, length) => bytes.subarray(position, position + length) };
}
