import { version } from "../../package.json";
import { findFunction } from "../../shared/catalog/catalog";
import { problemOf } from "../../shared/engine/call";
import { InputError } from "../../shared/engine/text-io";
import { hostSettings } from "../host/environment";
import { startHost } from "../host/server";
import { WORKER_COMMAND, runWorker } from "../host/worker";
import { type CommandLine, parseCommandLine } from "./command-line";
import { functionHelp, generalHelp } from "./help";
import { printMessage } from "./output";
import { runFunction } from "./run-function";

async function main(words: readonly string[]): Promise<void> {
  const line = parseCommandLine(words, ["json", "help", "version"]);
  const command = line.positionals.shift();
  const wantsHelp = line.switches.has("help");

  if (line.switches.has("version")) console.log(version);
  else if (command === undefined || command === "help") console.log(generalHelp());
  else if (command === "serve") await (wantsHelp ? main([]) : serve(line));
  else if (command === WORKER_COMMAND) await runWorker(line.positionals[0]);
  else if (wantsHelp) console.log(functionHelp(findFunction(command)));
  else await runFunction(findFunction(command), line);
}

async function serve({ positionals, named }: CommandLine): Promise<void> {
  if (positionals.length > 0 || named.some(([name]) => !["port", "workers"].includes(name))) {
    throw new InputError("serve takes only --port and --workers.");
  }
  const settings = hostSettings(__filename, Object.fromEntries(named));
  try {
    const { origin } = await startHost(settings);
    console.log(`CreditCells is at ${origin}/ and its API is described at ${origin}/api/v1/docs`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    throw new InputError(`Port ${settings.port} is in use. Choose another with PORT or --port.`);
  }
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main(process.argv.slice(2)).catch((error: unknown) => {
  printMessage(`error: ${problemOf(error, console.error).detail}`);
  process.exitCode = 1;
});
