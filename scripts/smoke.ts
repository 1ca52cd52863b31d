import { ADDRESS_RULE, readAddress } from "../client/address";
import { smokeTest } from "./smoke-checks";

// CREDITCELLS_KEY=… npm run smoke -- URL

const address = readAddress(process.argv[2] ?? "");
const key = process.env.CREDITCELLS_KEY;

if (address === undefined || !key) {
  console.error(`Usage: npm run smoke -- URL, with the key in CREDITCELLS_KEY. ${ADDRESS_RULE}`);
  process.exitCode = 1;
} else {
  for await (const { name, failure } of smokeTest({ address, key })) {
    console.log(failure === undefined ? `ok      ${name}` : `FAILED  ${name}: ${failure}`);
    if (failure !== undefined) process.exitCode = 1;
  }
}
