import { distinct } from "../../../shared/base/collections";
import { dayOfIsoDate } from "../../../shared/market/dates";
import { Spline } from "../../../shared/numerics/spline";
import { buildSchedule } from "../../../shared/pricing/build-schedule";
import { bondValue } from "../../../shared/pricing/expected-flows";
import { USUAL_HULL_WHITE } from "../../../shared/pricing/hull-white";
import { optionAdjustedSpread } from "../../../shared/pricing/spreads";
import { seededRandom } from "../../support/random";
import { medianRatio, medianSeconds } from "../measure";
import { QUANTLIB, pythonPeer } from "../peers";
import { run } from "../product";
import { brief, figure, goal, target } from "../report";

export const SETTLEMENT = "2025-03-10";
export const RATE = 0.04;
const HAZARDS = { BBB: 0.015, BB: 0.03, B: 0.06 };
const [TIMED, CHECKED, FINE_STEPS] = [200, 5, 400];

function scheduleOf({ coupon, maturity, callDate, callPrice }) {
  return buildSchedule({
    coupon,
    maturity: dayOfIsoDate(maturity),
    settlement: dayOfIsoDate(SETTLEMENT),
    frequency: 2,
    dayCount: "30/360",
    calls: callDate && [{ day: dayOfIsoDate(callDate), price: callPrice }],
  });
}

/** High-yield bonds of 200 issuers. With calls, each is callable for the second half of its life. */
export function madeUpMarket(hasCalls) {
  const { uniform, integer } = seededRandom(15);
  return Array.from({ length: 1000 }, (_, index) => {
    const [rating, hazard] = Object.entries(HAZARDS)[(index % 200) % 3];
    const [life, month] = [integer(3, 12), String(integer(1, 12)).padStart(2, "0")];
    const dateIn = (years) => `${2025 + years}-${month}-15`;
    const bond = {
      issuer: `Issuer ${index % 200}`,
      rating,
      coupon: Math.round(8 * (4 + 60 * hazard + uniform(-1.5, 2))) / 8,
      maturity: dateIn(life),
      ...(hasCalls && { callDate: dateIn(Math.ceil(life / 2)), callPrice: 100 + (index % 3) }),
    };
    const schedule = scheduleOf(bond);
    const factor = Math.exp(0.3 * Math.sin(index % 200));
    const market = {
      rates: Spline.flat(RATE),
      hazard: Spline.flat(factor * hazard),
      recovery: 0.4,
    };
    const value = bondValue(schedule, market, USUAL_HULL_WHITE);
    return { ...bond, price: value - schedule.accrued + uniform(-0.3, 0.3) };
  });
}

export function callableBonds() {
  const [callables, bullets] = [true, false].map(madeUpMarket);
  const shared = { rates: RATE, options: { settlement: SETTLEMENT, dayCount: "30/360" } };
  const fit = (bonds) => () => run("HAZARD_FIT", { bonds, ...shared });
  figure("HAZARD_FIT of 1,000 callables", `${brief(medianSeconds(fit(callables)))} s`);
  goal(
    "The fit of callables, over that of bullets",
    medianRatio(fit(callables), fit(bullets)),
    { atMost: 5 },
    "×",
  );

  const bonds = callables.slice(0, TIMED);
  const each = (seconds) => `${brief((1e6 * seconds) / TIMED)} µs`;
  const [schedules, rates] = [bonds.map(scheduleOf), Spline.flat(RATE)];
  const solve = () =>
    schedules.map(
      (schedule, i) =>
        optionAdjustedSpread(schedule, rates, bonds[i].price + schedule.accrued, USUAL_HULL_WHITE)
          .spread,
    );
  const ours = medianSeconds(solve, 21);
  figure("An option-adjusted spread", each(ours));
  const quotes = distinct(bonds.map(({ issuer }) => issuer)).map((issuer) => ({
    issuer,
    tenor: 5,
    spreadBp: 200,
  }));
  const wholeCalls = [
    ["BOND_ANALYTICS", { bonds, ...shared }],
    ["CDS_BASIS", { bonds, quotes, ...shared }],
  ].map(([name, given]) => [name, medianSeconds(() => run(name, given))]);

  const input = {
    bonds,
    settlement: SETTLEMENT,
    rate: RATE,
    checked: CHECKED,
    fineSteps: FINE_STEPS,
  };
  const peer = pythonPeer("quantlib_callables.py", input, QUANTLIB);
  if (!peer) return;
  const worstGap = (spreads) =>
    1e4 * Math.max(...peer.fine.map((fine, i) => Math.abs(spreads[i] - fine)));
  figure(`QuantLib ${peer.version}, a spread on a tree of 40 steps`, each(peer.seconds));
  figure(
    `Its largest error against its tree of ${FINE_STEPS} steps`,
    `${brief(worstGap(peer.spreads))} bp`,
  );
  target("Our largest error against that tree", worstGap(solve()), { atMost: 0.5 }, " bp");
  target("An option-adjusted spread is faster by", peer.seconds / ours, { atLeast: 20 }, "×");
  for (const [name, seconds] of wholeCalls) {
    figure(
      `${name}, a bond with all its columns`,
      `${each(seconds)}, ${brief(peer.seconds / seconds)}× faster`,
    );
  }
}
