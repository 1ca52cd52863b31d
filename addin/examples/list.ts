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
    sheet: "Watchlist",
    title: "A watchlist, and what if",
    description:
      "Default probabilities and implied ratings from share prices, with a grid of equity against volatility.",
    load: () => import("./watchlist"),
  },
  {
    sheet: "Sliding firm",
    title: "A firm sliding to default",
    description: "Its default probability through time, with and without the lenders' forbearance.",
    load: () => import("./sliding-firm"),
  },
  {
    sheet: "Curves",
    title: "Hazard and recovery curves",
    description:
      "Curves by rating from bond prices and Moody's historical default rates, with the rich and cheap bonds.",
    load: () => import("./curves"),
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
