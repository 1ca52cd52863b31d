import { once } from "node:events";
import http from "node:http";
import { pipeline } from "node:stream";

/**
 * One address for several hosts, as Azure's front end is. A request goes to the host with the
 * fewest in hand. A host that fails gets no more, and its requests get 502.
 *
 * @param onForward Gets the host that each request goes to.
 */
export async function startProxy(hosts, onForward = () => {}) {
  const targets = hosts.map((host) => ({ host, inHand: 0, isUp: true }));
  const counts = { failed: 0 };
  const server = http.createServer((request, response) => {
    const [target] = targets.toSorted((a, b) => b.isUp - a.isUp || a.inHand - b.inHand);
    const { method, headers } = request;
    const forwarded = http.request(target.host.origin + request.url, { method, headers });
    target.inHand++;
    response.on("close", () => target.inHand--);
    forwarded.on("response", (answer) => {
      pipeline(answer, response.writeHead(answer.statusCode, answer.headers), () => {});
    });
    forwarded.on("error", () => {
      target.isUp = false;
      counts.failed++;
      request.resume();
      if (response.headersSent) response.destroy();
      else response.writeHead(502).end();
    });
    request.pipe(forwarded);
    onForward(target.host);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    counts,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
