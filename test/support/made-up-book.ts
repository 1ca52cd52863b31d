import { result } from "./calls";
import { SETTLEMENT, cleanPrice, line } from "./made-up-bonds";

// A market whose curves are flat and known, so that a book can be repriced by brute force.

export const RATE = 0.04;
export const HAZARDS = { A: 0.01, BBB: 0.02, BB: 0.05 };

export function flatMarket(rating, { rate = RATE, recovery = 0.4, hazard = HAZARDS[rating] } = {}) {
  return { rates: line(rate), hazard: line(hazard), recovery };
}

export function flatModel() {
  const bonds = Object.keys(HAZARDS).flatMap((rating) =>
    [2027, 2030, 2035, 2045].map((year) => {
      const terms = { coupon: 5, maturity: `${year}-09-15`, settlement: SETTLEMENT };
      return { ...terms, rating, price: cleanPrice(terms, flatMarket(rating)) };
    }),
  );
  return result("HAZARD_FIT", { bonds, rates: RATE, options: "hazardBasis=1" });
}

export const BOND = { coupon: 6, maturity: "2031-12-20" };

export const MIXED_BOOK = [
  {
    id: "bullet",
    issuer: "Alder",
    rating: "A",
    industry: "Food",
    notional: 5e6,
    ...BOND,
    price: 104,
  },
  {
    id: "short",
    issuer: "Birch",
    rating: "BBB",
    industry: "Rail",
    notional: -3e6,
    coupon: 4,
    maturity: "2058-03-15",
  },
  {
    id: "callable",
    issuer: "Cedar",
    rating: "BB",
    industry: "Rail",
    notional: 2e6,
    coupon: 8,
    maturity: "2033-03-15",
    price: 102,
    callDate: "2027-03-15",
    callPrice: 102,
  },
  {
    id: "floater",
    issuer: "Alder",
    rating: "A",
    notional: 4e6,
    coupon: 5,
    maturity: "2029-05-15",
    price: 100.5,
    type: "floating",
    marginBp: 100,
  },
  {
    id: "treasury",
    issuer: "State",
    rating: "GOV",
    notional: -6e6,
    coupon: 4,
    maturity: "2035-02-15",
    price: 99,
  },
  {
    id: "hedge",
    type: "CDS",
    issuer: "Cedar",
    notional: 1e6,
    side: "buy",
    coupon: 500,
    maturity: "5Y",
    spreadBp: 320,
  },
  {
    id: "sold",
    type: "CDS",
    issuer: "Elm",
    rating: "BBB",
    notional: 7e6,
    side: "sell",
    coupon: 100,
    maturity: "2029-06-20",
  },
];
