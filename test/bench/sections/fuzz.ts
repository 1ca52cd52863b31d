import { CATALOG } from "../../../shared/catalog/catalog";
import { badInputsOf, faultOf } from "../../support/bad-inputs";
import { brief, figure, target } from "../report";

const INPUTS = 100_000;

/** A function that reads tables costs far more a call, so it gets this share of what the others do. */
const TABLE_SHARE = 0.25;

export function fuzz() {
  const shares = CATALOG.map((declaration) =>
    Object.values(declaration.arguments)[0].form === "table" ? TABLE_SHARE : 1,
  );
  const total = shares.reduce((sum, share) => sum + share);
  let [count, faults, slowest] = [0, 0, 0];
  CATALOG.forEach((declaration, index) => {
    const badInput = badInputsOf(declaration);
    for (let seed = 0; seed < (INPUTS * shares[index]) / total; seed++, count++) {
      const given = badInput(seed);
      const start = performance.now();
      const fault = faultOf(declaration.name, given);
      slowest = Math.max(slowest, (performance.now() - start) / 1000);
      if (fault && ++faults <= 20) figure(`${declaration.name}, seed ${seed}`, fault);
    }
  });
  figure(`bad inputs to ${CATALOG.length} functions`, `${count}, the slowest ${brief(slowest)} s`);
  target("faults, hangs and NaNs", faults, { atMost: 0 });
}
