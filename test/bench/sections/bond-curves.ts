import { stringify } from "csv-stringify/sync";
import { once } from "../../../shared/base/once";
import {
  heldOutErrors,
  isCorporate,
  isGovernment,
  plainBullets,
  summarise,
} from "../../support/held-out";
import { EURO_BONDS, US_BONDS, sharedText } from "../../support/real-data";
import { coldCommand, medianRatio, medianSeconds } from "../measure";
import { QUANTLIB, pythonPeer } from "../peers";
import { run } from "../product";
import { brief, figure, target } from "../report";

/** QuantLib's seconds for its curves on the US file: the yardstick of every bond model. */
export const quantLibSeconds = once(() => {
  const peer = pythonPeer("quantlib_curves.py", { bonds: plainBullets(US_BONDS) }, QUANTLIB);
  if (peer) {
    figure(
      `QuantLib ${peer.version}, Nelson–Siegel curves on the US file`,
      `${brief(peer.seconds)} s`,
    );
  }
  return peer?.seconds;
});

export function bondCurves() {
  const bonds = plainBullets(US_BONDS);
  const ours = medianSeconds(() => run("HAZARD_FIT", { bonds }), 11);
  figure(`HAZARD_FIT of ${bonds.length} US bonds`, `${brief(ours)} s`);

  const cold = coldCommand("hazard-fit", stringify(bonds, { header: true }));
  figure("the same on the command line, from a cold start", `${brief(cold.seconds)} s`);
  target("its peak memory", cold.megabytes, { atMost: 300 }, " MB");

  const file = { bonds: sharedText(US_BONDS) };
  const fund = {
    bonds: sharedText("data/desk-files/ishares-lqd.csv"),
    rates: 0.04,
    options: "settlement=2025-12-19",
  };
  const ratio = medianRatio(
    () => run("HAZARD_FIT", fund),
    () => run("HAZARD_FIT", file),
  );
  target(
    "a fund's 3,002 bonds by issuer, over the US file, both as text",
    ratio,
    { atMost: 2 },
    "×",
  );

  const peer = quantLibSeconds();
  if (peer) target("HAZARD_FIT is faster by", peer / ours, { atLeast: 50 }, "×");
}

export function heldOutPrices() {
  for (const file of [EURO_BONDS, US_BONDS]) {
    const bonds = plainBullets(file);
    const show = (label, errors) =>
      figure(`  ${label}`, `${errors.rootMeanSquare.toFixed(3)} / ${errors.median.toFixed(3)}`);
    figure(file, "root mean square / median, per 100");
    const peer = pythonPeer("quantlib_curves.py", { bonds, heldOut: true }, QUANTLIB);
    if (peer) show(`QuantLib ${peer.version}`, summarise(peer.errors));
    show(
      "market, without issuer effects",
      heldOutErrors(bonds, isCorporate, { issuerEffects: false }),
    );
    show("market", heldOutErrors(bonds, isCorporate));
    show("market, government bonds held out", heldOutErrors(bonds, isGovernment));
  }
}
