import { SAMPLE_SWAP_RATES } from "../../../shared/catalog/samples/cds";
import { dayOfIsoDate, isoDate } from "../../../shared/market/dates";
import { seededRandom } from "../../support/random";
import { medianSeconds } from "../measure";
import { QUANTLIB, pythonPeer } from "../peers";
import { run } from "../product";
import { brief, figure, target } from "../report";

const TRADES = 5000;
const TRADE_DATE = "2025-05-15";
const TENORS = [1, 2, 3, 5, 7, 10];

/** Both sides get the same curve, as discount factors on the same dates. */
function discountFactors() {
  const days = [
    30,
    91,
    182,
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 30].map((y) => 365 * y),
  ];
  const tenors = days.map((count) => count / 365);
  const options = { quoteDate: TRADE_DATE };
  const points = run("RATE_CURVE", { source: SAMPLE_SWAP_RATES, tenors, options });
  const dateAfter = (count) => isoDate(dayOfIsoDate(TRADE_DATE) + count);
  return [
    { date: TRADE_DATE, discount: 1 },
    ...points.map(({ discount }, i) => ({ date: dateAfter(days[i]), discount })),
  ];
}

/** Spreads from 10 to 3,000 bp. */
function madeUpTrades() {
  const { uniform } = seededRandom(1);
  const spread = Array.from({ length: TRADES }, () => 0.001 * 300 ** uniform(0, 1));
  return {
    spread,
    coupon: spread.map((own) => (own > 0.03 ? 0.05 : 0.01)),
    maturity: spread.map((_, i) => TENORS[i % TENORS.length]),
    tradeDate: TRADE_DATE,
    rates: discountFactors(),
    recovery: 0.4,
  };
}

export function standardCds() {
  const trades = madeUpTrades();
  const each = (seconds) => `${brief((1e6 * seconds) / TRADES)} µs`;
  const ours = medianSeconds(() => run("CDS_UPFRONT", trades), 31);
  figure("CDS_UPFRONT, a conversion", each(ours));

  const { spread, coupon, maturity, ...market } = trades;
  const upfront = run("CDS_UPFRONT", trades);
  const inverse = { upfront, coupon, maturity, ...market };
  const back = medianSeconds(() => run("CDS_SPREAD", inverse));
  figure("CDS_SPREAD, a conversion", each(back));
  const table = {
    trades: spread.map((own, i) => ({ spread: own, coupon: coupon[i], tenor: maturity[i] })),
    rates: market.rates,
    options: { tradeDate: TRADE_DATE },
  };
  const priced = medianSeconds(() => run("CDS_PRICE", table));
  figure("CDS_PRICE, a trade", each(priced));

  const peer = pythonPeer("quantlib_cds.py", trades, QUANTLIB);
  if (!peer) return;
  const gaps = upfront.map((own, i) => 1e7 * Math.abs(own - peer.upfront[i]));
  figure(`QuantLib ${peer.version} ISDA engine, a conversion`, each(peer.seconds));
  figure("largest difference between the two, per 10 million", brief(Math.max(...gaps)));
  target("CDS_UPFRONT is faster by", peer.seconds / ours, { atLeast: 20 }, "×");
  figure("CDS_SPREAD, by", `${brief(peer.seconds / back)}×`);
  figure("CDS_PRICE with its risks, by", `${brief(peer.seconds / priced)}×`);
}
