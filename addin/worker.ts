import type { BatchAnswer } from "../client/api";
import { answerCall } from "../shared/catalog/catalog";
import { type ReadColumn } from "../shared/engine/call";

/** Calls as JSON text, exactly as the API would get them. */
export type WorkerRequest = string[];

export interface WorkerReply {
  answers: BatchAnswer[];
  /** By the last call. */
  columnsRead: readonly ReadColumn[];
  /** The last call's warnings in brief. */
  brief: string;
}

self.onmessage = ({ data }: MessageEvent<WorkerRequest>) => {
  let columnsRead: readonly ReadColumn[] = [];
  let brief = "";
  const listeners = {
    onFault: console.error,
    onColumnsRead: (columns: readonly ReadColumn[]) => (columnsRead = columns),
    onBrief: (text: string) => (brief = text),
  };
  const answers = data.map((call) => answerCall(JSON.parse(call), listeners));
  self.postMessage({ answers, columnsRead, brief } satisfies WorkerReply);
};
