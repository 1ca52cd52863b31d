import {
  type Book,
  LEVEL,
  PORTFOLIO_OPTIONS_ARGUMENT,
  POSITIONS_ARGUMENT,
  readBook,
} from "../analyses/portfolio/book";
import { number, optional } from "../engine/arguments";
import { declare } from "../engine/definition";
import { rows } from "../engine/results";
import { CONTRIBUTION_COST, shortfallContributions } from "../models/portfolio/contributions";
import { planTail } from "../models/portfolio/tail";
import { samplePositions } from "./samples/positions";

const DEFAULT_LEVEL = 0.99;

export const RISK_CONTRIBUTIONS = declare({
  name: "RISK_CONTRIBUTIONS",
  summary:
    "Each position's part of a portfolio's expected loss and expected shortfall. The parts sum to " +
    "the totals of PORTFOLIO_LOSS.",
  arguments: {
    positions: POSITIONS_ARGUMENT,
    level: optional(
      number(LEVEL, `The confidence level, as a fraction. Default ${DEFAULT_LEVEL}.`),
    ),
    options: PORTFOLIO_OPTIONS_ARGUMENT,
  },
  result: rows("A row for each position, in the order given.", {
    id: "The position's id, or else its issuer or its row.",
    expectedLoss: "exposure × lgd × pd.",
    expectedShortfall: "Its mean loss in the portfolio's worst 1 − level of outcomes.",
  }),
  example: {
    formula: "=RISK_CONTRIBUTIONS(A1:D121, 0.99)",
    arguments: () => ({ positions: samplePositions(), level: 0.99 }),
  },
  run(given, report) {
    const book = readBook(given, report);
    const byPool = contributionsOf(book, given.level ?? DEFAULT_LEVEL);
    return book.positions.map(({ id, loss, pd, obligor }) => {
      const pool = book.portfolio.poolOf[obligor];
      const expectedShortfall = pool < 0 ? 0 : byPool[pool] * (loss / book.obligors[obligor].loss);
      return { id, expectedLoss: loss * pd, expectedShortfall };
    });
  },
});

function contributionsOf({ portfolio, meter }: Book, level: number): Float64Array {
  if (portfolio.pools.length === 0) return new Float64Array();
  // The first grid is nearly always the last, so the contributions are metered with it.
  const findTail = planTail(portfolio, level, (seconds) =>
    meter((1 + CONTRIBUTION_COST) * seconds),
  );
  return shortfallContributions(portfolio, findTail());
}
