export type DateSystem = 1900 | 1904;

/** Each system's day 0, in days since 1970. The 1900 system counts a 29 February that never was. */
const EPOCHS = { 1900: -25_569, 1904: -24_107 };

/** A smaller serial is far likelier to be a year or a tenor than a date before 1909. */
const MIN_SERIAL = 3000;

/** The last day of 2299. */
const LAST_DAY = 120_529;

/** An Excel serial number as days since 1970. Undefined for a number that is no likely date. */
export function dayOfSerial(serial: number, system: DateSystem): number | undefined {
  const day = EPOCHS[system] + Math.floor(serial);
  return serial >= MIN_SERIAL && day <= LAST_DAY ? day : undefined;
}
