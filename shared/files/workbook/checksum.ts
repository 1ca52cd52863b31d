/** The remainder of each byte, when 0, 1, 2 or 3 zero bytes follow it. */
const [LAST, THIRD, SECOND, FIRST] = [8, 16, 24, 32].map((bits) =>
  Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < bits; bit++) {
      remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
    }
    return remainder;
  }),
);

/** Zip's CRC-32, four bytes at a time. A browser has none of its own. */
export function crc32(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = -1;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      FIRST[crc & 0xff] ^
      SECOND[(crc >>> 8) & 0xff] ^
      THIRD[(crc >>> 16) & 0xff] ^
      LAST[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = LAST[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
