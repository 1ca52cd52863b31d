import { answerCall } from "../shared/catalog/call";
import type { Answer } from "../shared/catalog/reply";

/** Calls as JSON text, exactly as the API would get them. */
export type WorkerRequest = string[];
export type WorkerReply = Answer[];

self.onmessage = ({ data }: MessageEvent<WorkerRequest>) => {
  const answers = data.map((call) => answerCall(JSON.parse(call), console.error));
  self.postMessage(answers satisfies WorkerReply);
};
