import { connect } from "node:net";

const CONNECTIONS = 32;

/**
 * Sends GraphQL requests on loopback, one at a time on each connection, for `seconds`. `next` gives a
 * body and the text that a correct answer holds; only those answers count. It works on bare sockets,
 * since Node's HTTP client would be slower than the servers. With `count` it stops after so many requests.
 * The clock runs on until `settle` has resolved, so that work left for later is counted.
 */
export async function load(port, next, { seconds, connections = CONNECTIONS, count = Infinity, settle }) {
  const started = performance.now();
  const latencies = [];
  let [sent, wrong] = [0, 0];

  const client = () =>
    new Promise((resolve, reject) => {
      const socket = connect({ port, host: "127.0.0.1", noDelay: true }).setEncoding("latin1");
      let expected, sentAt, received;
      const send = () => {
        sentAt = performance.now();
        if (sentAt > started + seconds * 1000 || sent++ >= count) return socket.end();
        const request = next();
        [expected, received] = [request.expected, ""];
        const head = `POST /graphql HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: ${request.body.length}`;
        socket.write(`${head}\r\n\r\n${request.body}`, "latin1");
      };
      socket.on("connect", send).on("error", reject).on("close", resolve);
      socket.on("data", (chunk) => {
        received += chunk;
        if (!isWhole(received)) return;
        const correct =
          received.startsWith("HTTP/1.1 200") && received.includes(expected) && !received.includes('"errors"');
        if (correct) latencies.push(performance.now() - sentAt);
        else wrong++;
        send();
      });
    });

  await Promise.all(Array.from({ length: connections }, client));
  await settle?.(port);
  const rate = latencies.length / ((performance.now() - started) / 1000);
  const sorted = Float64Array.from(latencies).sort();
  return { rate, wrong, p50: sorted[sorted.length >> 1], p99: sorted[Math.floor(sorted.length * 0.99)] };
}

function isWhole(response) {
  const bodyAt = response.indexOf("\r\n\r\n") + 4;
  if (bodyAt < 4) return false;
  const length = /content-length: (\d+)/i.exec(response.slice(0, bodyAt))?.[1];
  return length ? response.length >= bodyAt + Number(length) : response.endsWith("0\r\n\r\n");
}
