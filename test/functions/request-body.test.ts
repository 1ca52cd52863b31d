import { EventEmitter } from "node:events";
import { expect, test } from "vitest";
import { readBody } from "../../functions/host/request-body";

test("a body that comes a byte at a time is kept whole, in few pieces", async () => {
  const bytes = Buffer.from(Array.from({ length: 50_000 }, (_, index) => index % 251));
  const request = new EventEmitter();
  const body = readBody(request);
  for (const byte of bytes) request.emit("data", Buffer.of(byte));
  request.emit("end");
  const pieces = await body;
  expect(Buffer.concat(pieces).equals(bytes)).toBe(true);
  expect(pieces.length).toBeLessThan(5000);
});
