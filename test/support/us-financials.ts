import { sharedRecords } from "./real-data";

const FOLDER = "data/us-financials-2002-2019";

/** Lehman Brothers and JPMorgan, from 2006 to Lehman's last trading day. */
export const TWO_BANKS = `${FOLDER}/history.csv`;

/**
 * All twenty firms as a history, in rows of cells: each day's prices, then each quarter end's
 * liabilities in rows of their own.
 */
export function usFinancials() {
  const rates = new Map(sharedRecords(`${FOLDER}/rates.csv`).map(({ date, rate }) => [date, rate]));
  const days = sharedRecords(`${FOLDER}/daily.csv`);
  const quarters = sharedRecords(`${FOLDER}/quarterly.csv`);
  return [
    ["firm", "date", "equity", "price", "debt", "rate", "cds"],
    ...days.map(({ firm, date, marketCap, price, cds }) => [
      firm,
      date,
      marketCap,
      price,
      null,
      rates.get(date),
      cds,
    ]),
    ...quarters.map(({ firm, date, liabilities }) => [
      firm,
      date,
      null,
      null,
      liabilities,
      null,
      null,
    ]),
  ];
}
