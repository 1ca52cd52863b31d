import { range } from "../../../shared/base/collections";
import { medianRatio, medianSeconds } from "../measure";
import { QUANTLIB, pythonPeer } from "../peers";
import { run } from "../product";
import { brief, figure, goal, target } from "../report";
import { RATE, SETTLEMENT, madeUpMarket } from "./callables";

/** Five each of rate moves, spread moves, both together, and credit events. */
const SCENARIOS = [-100, -50, 25, 50, 100].flatMap((move, index) => [
  { scenario: `Rates ${move}`, rateShiftBp: move },
  { scenario: `Spreads ${move}`, spreadShiftBp: move },
  { scenario: `Both ${move}`, rateShiftBp: -move, spreadScale: 1 + move / 200 },
  { scenario: `Event ${index}`, appliesTo: "BBB-BB", notches: 1 + (index % 3) },
  { scenario: `Event ${index}`, appliesTo: `Issuer ${index}`, default: 1 },
]);

export function bookWhatIf() {
  const [callables, bullets] = [true, false].map(madeUpMarket);
  const options = { settlement: SETTLEMENT, dayCount: "30/360" };
  const model = run("HAZARD_FIT", { bonds: bullets, rates: RATE, options });
  const bonds = callables.flatMap((bond, index) => [bond, bullets[index]]);
  const book = bonds.map((bond, index) => ({ ...bond, notional: index % 5 === 0 ? -1e6 : 2e6 }));
  const whatIf = (positions) => () =>
    run("BOOK_WHAT_IF", { model, positions, scenarios: SCENARIOS });

  const ours = medianSeconds(whatIf(book), 3);
  figure("BOOK_WHAT_IF: 2,000 bonds, half callable, 20 scenarios", `${brief(ours)} s`);
  const byTenor = () => run("BOOK_RISK", { model, positions: book, options: "by=tenor" });
  figure("BOOK_RISK of the same, by tenor", `${brief(medianSeconds(byTenor, 3))} s`);
  const tenth = range(200).map((index) => book[10 * index + (index % 2)]);
  target(
    "Ten copies of 200 positions, over one copy",
    medianRatio(whatIf(range(10).flatMap(() => tenth)), whatIf(tenth), 5),
    { atMost: 12 },
    "×",
  );

  // QuantLib prices each bond on its own, so a tenth of them takes a tenth of the time.
  const input = { task: "price", bonds: tenth, settlement: SETTLEMENT, rate: RATE };
  const peer = pythonPeer("quantlib_callables.py", input, QUANTLIB);
  if (!peer) return;
  const whole = 10 * peer.seconds;
  figure(
    `QuantLib ${peer.version}, one pricing at 40 steps, from a tenth of the book`,
    `${brief(whole)} s`,
  );
  goal("The what-if's time over that", ours / whole, { atMost: 2 }, "×");
}
