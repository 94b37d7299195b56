import { newDesk } from "./databases.js";
import { listenOn } from "./http.js";

/** The two ways through the transport, as options: with no plugin, and with one. */
export const ways = [
  ["lean", {}],
  ["with a plugin", { plugins: [{}] }],
];

/** A server on a new database. */
export async function served(options = {}) {
  const desk = await newDesk();
  const server = await listenOn(desk.service, options);
  return { ...desk, ...server, endpoint: `${server.url}/graphql` };
}
