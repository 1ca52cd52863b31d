import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";
import { answerBatch } from "../../shared/catalog/catalog";

/**
 * A batch route on loopback that misbehaves on cue.
 *
 * @param behave Gets the request's number, from 1, and the response. If it returns a false value,
 *   the batch is answered properly.
 */
export async function startStandInApi(behave = () => false) {
  const requests = [];
  const server = http.createServer(async (request, response) => {
    response.setHeader("access-control-allow-origin", "*");
    response.setHeader("access-control-allow-headers", "*");
    if (request.method === "OPTIONS") return response.end();
    const batch = JSON.parse(await text(request));
    requests.push({ headers: request.headers, calls: batch.calls });
    if (!behave(requests.length, response)) response.end(JSON.stringify(answerBatch(batch)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${server.address().port}`,
    requests,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
