import { US_BONDS, sharedText } from "../../support/real-data";
import { tsudaMarket } from "../../support/tsuda-market";
import { coldCommand, medianSeconds, seconds } from "../measure";
import { run } from "../product";
import { brief, figure, target } from "../report";
import { quantLibSeconds } from "./bond-curves";

export function downgrade() {
  const bonds = sharedText(US_BONDS);
  const ours = medianSeconds(() => run("DOWNGRADE_RANK", { bonds }), 3);
  figure("DOWNGRADE_RANK of the whole US file, with every search", `${brief(ours)} s`);

  const cold = coldCommand("downgrade-rank", bonds);
  figure("the same on the command line, from a cold start", `${brief(cold.seconds)} s`);
  target("its peak memory", cold.megabytes, { atMost: 400 }, " MB");

  const peer = quantLibSeconds();
  if (peer) target("DOWNGRADE_RANK's time over QuantLib's", ours / peer, { atMost: 0.5 });
}

/** Spreads are so low that every recovery meets the cap, and is tried: the slowest case. */
export function downgradeSizes() {
  const truth = { A: { recovery: 0.4, Foods: [0.002, 0.0001], Steel: [0.003, 0] } };
  let last;
  for (const count of [100, 200, 400, 800]) {
    const bonds = tsudaMarket({ truth, count: count / 2, noise: 0.02 });
    const work = () => run("DOWNGRADE_RANK", { bonds });
    const time = last ? seconds(work) : medianSeconds(work, 3);
    const growth = last ? `, growing as the power ${Math.log2(time / last).toFixed(1)}` : "";
    figure(`${count} bonds in one rating`, `${brief(time)} s${growth}`);
    last = time;
  }
}
