import { range } from "../../shared/base/collections";
import { SETTLEMENT, cleanPrice, line, madeUpBonds, randomTerms } from "./made-up-bonds";
import { seededRandom } from "./random";

// Whole markets whose true curves are known, for each method's own assumptions.

const RATINGS = ["AA", "A", "BBB", "BB"];

/** level + rise·(1 − exp(−t/years)): a curve that no spline holds exactly. */
function bending(level, rise, years) {
  return {
    value: (t) => level - rise * Math.expm1(-t / years),
    integral: (t) => (level + rise) * t + rise * years * Math.expm1(-t / years),
  };
}

function scaled({ value, integral }, factor) {
  return { value: (t) => factor * value(t), integral: (t) => factor * integral(t) };
}

function drawCurves(random) {
  const rates = bending(random.uniform(0, 0.03), random.uniform(0, 0.02), random.uniform(3, 8));
  const [rise, years] = [random.uniform(0, 1.5), random.uniform(2, 8)];
  let level = 0;
  const hazards = RATINGS.map((_, rank) => {
    level += random.uniform(0.002, 0.004) * 2 ** rank;
    return bending(level, rise * level, years);
  });
  const defaultProbabilities = hazards.map(({ integral }) => -Math.expm1(-integral(5)));
  return { rates, hazards, defaultProbabilities };
}

/** Issuers scattered about their rating's hazard, and errors of 8 basis points in yield. */
export function issuerMarket(seed, { recovery = 0.4, issuers = 10, noise = 8e-4 } = {}) {
  const random = seededRandom(seed);
  const { rates, hazards, defaultProbabilities } = drawCurves(random);
  const corporates = RATINGS.flatMap((rating, rank) =>
    range(issuers).flatMap((index) => {
      const hazard = scaled(hazards[rank], Math.exp(0.2 * random.normal()));
      const names = { rating, issuer: `${rating} ${index}` };
      return madeUpBonds(random, random.integer(2, 8), names, { rates, hazard, recovery }, noise);
    }),
  );
  const governments = madeUpBonds(random, 40, { rating: "GOV" }, { rates }, 1.5e-4);
  return { bonds: [...governments, ...corporates], defaultProbabilities };
}

/** The paper's model: a ratio in hazard and recovery, recovery by rating and maturity, errors in price. */
export function paperMarket(seed, { bondsEach = 100, noise = 0.5 } = {}) {
  const random = seededRandom(seed);
  const { rates, hazards, defaultProbabilities } = drawCurves(random);
  const quote = (terms, market) => ({
    ...terms,
    price: cleanPrice(terms, market) + noise * random.normal(),
  });

  const corporates = RATINGS.flatMap((rating, rank) =>
    range(bondsEach).map(() => {
      const terms = randomTerms(random, 12);
      const years = (Date.parse(terms.maturity) - Date.parse(SETTLEMENT)) / 86_400_000 / 365;
      const leverage = random.normal();
      const recovery = 1 / (1 + Math.exp(-(0.8 - 0.3 * rank - 0.05 * leverage - 0.05 * years)));
      const hazard = scaled(hazards[rank], Math.exp(0.3 * leverage));
      return { rating, leverage, ...quote(terms, { rates, hazard, recovery }) };
    }),
  );
  const governments = range(bondsEach).map(() => ({
    rating: "GOV",
    ...quote(randomTerms(random), { rates, hazard: line(0) }),
  }));
  const defaultRates = RATINGS.map((rating, rank) => ({
    rating,
    defaultRate: -Math.expm1(-hazards[rank].integral(1)),
  }));
  return { bonds: [...corporates, ...governments], defaultRates, defaultProbabilities };
}
