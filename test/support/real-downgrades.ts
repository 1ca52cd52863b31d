import { call, result } from "./calls";
import { sharedRecords, sharedText } from "./real-data";

const FOLDER = "data/us-2023-05";

/** Each issuer that a method ranks, with its spread and whether Moody's cut it in seven months. */
export function rankedIssuers(method) {
  const issuers = new Map(
    sharedRecords(`${FOLDER}/issuers.csv`).map((row) => [String(row.ticker), row]),
  );
  const rows = ["high-yield", "investment-grade"].flatMap((file) => {
    const bonds = sharedText(`${FOLDER}/${file}.csv`);
    return call("DOWNGRADE_RANK", { bonds, options: { method } }).result;
  });
  // A few issuers are in both funds, and count once.
  const scores = new Map(rows.flatMap(({ issuer, score }) => (issuer ? [[issuer, score]] : [])));
  return [...scores].map(([issuer, score]) => {
    const { medianSpreadBp, notches } = issuers.get(issuer);
    return { score, spread: medianSpreadBp, outcome: Number(notches > 0) };
  });
}

export function accuracyRatioOf(issuers, name) {
  const outcomes = issuers.map(({ outcome }) => outcome);
  return result("ACCURACY_RATIO", { scores: issuers.map((issuer) => issuer[name]), outcomes });
}
