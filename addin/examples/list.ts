import type { Phrase } from "../language/language";
import type { SheetPlan } from "../sheets/sheet-plan";

export interface Example {
  /** The sheet's name. */
  sheet: Phrase;
  title: Phrase;
  description: Phrase;
  load: () => Promise<{ fill: (plan: SheetPlan) => Promise<void> }>;
}

export const EXAMPLES: Example[] = [
  {
    sheet: "Market",
    title: "A bond market",
    description:
      "Rich and cheap bonds, spread curves by rating, the downgrade watch and the day's moves.",
    load: () => import("./market"),
  },
  {
    sheet: "Book",
    title: "A book of bonds and CDS",
    description: "CS01, DV01 and jump to default by issuer and tenor, and the P&L of scenarios.",
    load: () => import("./book"),
  },
  {
    sheet: "CDS",
    title: "Standard CDS",
    description: "The upfront, cash and risk of three trades, with CDS curves and the basis.",
    load: () => import("./cds"),
  },
  {
    sheet: "Watchlist",
    title: "A watchlist, and what if",
    description:
      "Default probabilities and implied ratings from share prices, and what a fall in the shares would do.",
    load: () => import("./watchlist"),
  },
  {
    sheet: "Sliding firm",
    title: "A firm sliding to default",
    description: "Its default probability through time, with and without the lenders' forbearance.",
    load: () => import("./sliding-firm"),
  },
  {
    sheet: "Hybrid model",
    title: "The hybrid default model",
    description:
      "A logit on distance to default and ratios, with its coefficients and its CAP curve.",
    load: () => import("./hybrid"),
  },
  {
    sheet: "Downgrades",
    title: "The downgrade ranking",
    description:
      "Issuers ranked by how cheap their bonds are for their rating, a month before one is downgraded.",
    load: () => import("./downgrades"),
  },
  {
    sheet: "Portfolio",
    title: "Portfolio loss",
    description:
      "The loss distribution of a loan book, its value at risk, and who contributes most.",
    load: () => import("./portfolio"),
  },
];
