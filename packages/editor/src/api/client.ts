import type { Values } from "../fields/values.js";
import { refused, root, token } from "./token.js";

type Answer<T> = { data?: T; errors?: { message: string }[] };

const TIMEOUT_MS = 30_000;

/** The server wants another token. */
export class TokenError extends Error {}

/** Gets a path of the API, or posts to it, and gives its JSON. Whatever it throws has a message for the writer. */
export async function request<T>(path: string, body?: object, bearer = token.peek()): Promise<T> {
  const response = await fetch(new URL(path, root), {
    method: body ? "POST" : "GET",
    headers: {
      accept: "application/json",
      ...(body && { "content-type": "application/json" }),
      ...(bearer && { authorization: `Bearer ${bearer}` }),
    },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => {
    throw new Error("The server could not be reached.");
  });
  if (response.status === 401) {
    if (bearer === token.peek()) refused.value = true;
    throw new TokenError("The server refused the token.");
  }
  return response.json().catch(() => {
    throw new Error(`The server could not be reached (status ${response.status}).`);
  });
}

/** Runs an operation, and gives the value of its one field. */
export async function graphql<T>(query: string, variables: Values = {}): Promise<T> {
  const { data, errors } = await request<Answer<Record<string, T>>>("graphql", { query, variables });
  if (data && !errors) return Object.values(data)[0] as T;
  throw new Error(errors?.[0]?.message ?? "The server's answer makes no sense.");
}

/** What a failed request tells the writer. */
export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/(?<![.?])$/, ".");
}
