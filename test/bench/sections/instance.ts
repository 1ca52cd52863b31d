import { spawn } from "node:child_process";
import path from "node:path";
import { frameReader, writeFrame } from "../../../functions/host/frames";
import { WORKER_COMMAND } from "../../../functions/host/worker";
import { canSeeProcesses, memoryOf } from "../../support/process-tree";
import { UNDER_LIMITS, bytesOf } from "../limit-cases";
import { brief, figure, target } from "../report";

// Whether the largest requests fit the template's instance. As in Azure, one worker answers them
// all in turn and is never replaced. The host cannot be run here, so its share is counted.

const INSTANCE_MEGABYTES = 2048;

/** An allowance for the .NET host itself. */
const HOST_MEGABYTES = 300;

/** Of both the request and the reply: two in the host, and one in the message to it. */
const COPIES = 3;

export async function instance() {
  if (!canSeeProcesses) return figure("memory", "not measured: it needs Linux");
  const heap = `--max-old-space-size=${INSTANCE_MEGABYTES / 2}`;
  const words = [heap, "dist/creditcells.cjs", WORKER_COMMAND, path.resolve("dist/app")];
  const worker = spawn(process.execPath, words, { stdio: ["pipe", "pipe", "inherit"] });
  try {
    const send = senderTo(worker);
    for (const [label, route, makeBody, headers] of UNDER_LIMITS) {
      const body = bytesOf(makeBody());
      for (const encoding of ["gzip", "identity"]) {
        const { status, reply, peak } = await send(route, body, {
          ...headers,
          "accept-encoding": encoding,
        });
        const isTooLong = encoding === "identity" && status === 413 && /MB a reply/.test(reply);
        if (status !== 200 && !isTooLong) throw new Error(`${label} was refused: ${reply}`);
        const total = peak + (COPIES * (body.length + reply.length)) / 2 ** 20 + HOST_MEGABYTES;
        const sent = isTooLong ? "refused" : `${brief(reply.length / 2 ** 20)} MB`;
        target(
          `${label}, ${encoding}: ${sent}, worker ${brief(peak)} MB`,
          total,
          { atMost: INSTANCE_MEGABYTES },
          " MB",
        );
        // A short reply is much the same either way.
        if (reply.length < 2 ** 22) break;
      }
    }
  } finally {
    worker.kill();
  }
}

function senderTo(worker) {
  let pending;
  worker.stdout.on(
    "data",
    frameReader((head, reply) => pending.resolve({ ...head, reply })),
  );
  worker.on("exit", () => pending.reject(new Error("The worker ended.")));
  return async (route, body, headers) => {
    let peak = 0;
    const read = () => (peak = Math.max(peak, memoryOf({ processId: worker.pid }, "VmRSS")));
    const timer = setInterval(read, 10);
    const request = {
      method: "POST",
      url: `http://localhost/api/v1/${route}`,
      headers,
      params: {},
    };
    const { response, reply } = await new Promise((resolve, reject) => {
      pending = { resolve, reject };
      writeFrame(worker.stdin, { functionName: route.split("?")[0], request }, [body]);
    }).finally(() => clearInterval(timer));
    return { status: Number(response.statusCode), reply, peak: read() };
  };
}
