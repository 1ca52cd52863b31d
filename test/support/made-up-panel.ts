import { logistic } from "../../shared/numerics/logistic";
import { normalCdf } from "../../shared/numerics/normal";
import { seededRandom } from "./random";

export const CDFS = { logit: logistic, probit: normalCdf };

export const PAPER_TRUTH = {
  logit: { intercept: -4.2, dd: -0.6, roa: -3, leverage: 1.5 },
  probit: { intercept: -2.2, dd: -0.2, roa: -1.2, leverage: 0.6 },
};

/**
 * 4,352 firms and about 57,000 rows, as in Moridaira's paper. As there, a few firms have almost no
 * debt or volatility, and a distance to default of up to ten million.
 */
export function paperSizedPanel(link, seed = 1) {
  const { uniform, normal, integer } = seededRandom(seed);
  const truth = PAPER_TRUTH[link];
  const rows = [];
  for (let firm = 1; firm <= 4352; firm++) {
    const quality = normal();
    for (let period = integer(1, 10); period <= 18; period++) {
      const tail = uniform() < 0.01 ? Math.min(1e7, uniform() ** -3) : 0;
      const dd = 3.2 + quality + 1.2 * normal() + tail;
      const roa = 0.02 + 0.1 * normal();
      const leverage = uniform(0.1, 0.9);
      const score = truth.intercept + truth.dd * dd + truth.roa * roa + truth.leverage * leverage;
      const fails = uniform() < CDFS[link](score);
      rows.push({ firm, period, default: Number(fails), dd, roa, leverage });
      if (fails) break;
    }
  }
  return rows;
}

/** Firms followed from 2001 until they default, with `scoreOf(row)` as the true score. */
export function smallPanel({
  firms = 300,
  years = 8,
  seed = 1,
  link = "logit",
  scoreOf = ({ x, z }) => -2.8 + x - 0.5 * z,
} = {}) {
  const { uniform, normal } = seededRandom(seed);
  const rows = [];
  for (let firm = 0; firm < firms; firm++) {
    const industry = ["Retail", "Mining", "Banks"][firm % 3];
    for (let year = 2001; year < 2001 + years; year++) {
      const row = { firm: `F${firm}`, year, industry, x: normal(), z: normal() };
      const fails = uniform() < CDFS[link](scoreOf(row));
      rows.push({ ...row, default: Number(fails) });
      if (fails) break;
    }
  }
  return rows;
}
