import type { ArticleService } from "@copydesk/core/articles";
import type { Call, Reply } from "../http/exchange.js";

/** A schema that an input is cast with. */
export type Schema = ArticleService["schemas"]["list"];

/** A request, decoded for its route. */
export type Visit = {
  call: Call;
  /** The values of the path's `{names}`. */
  params: Record<string, string>;
  /** A repeated parameter is a list, which the core refuses, and is not silently one of its values. */
  query: Record<string, unknown>;
  body: unknown;
  url: URL;
  basePath: string;
};

/** One operation: what the router needs to serve it, and the OpenAPI document to describe it. */
export type Route = {
  method: "GET" | "POST" | "PATCH" | "DELETE";
  /** Below the base path, as in `/articles/{slug}`. */
  path: string;
  operationId: string;
  summary: string;
  editorsOnly?: true;
  /** Whether it obeys `If-Match` and `If-None-Match`. */
  conditional?: true;
  /** Together, every parameter that it knows. */
  query?: Schema[];
  /** Its JSON body, and that body's name in the document. */
  body?: { name: string; schema: Schema; optional?: true };
  /** Its successes. `schema` is a name in the document. */
  responses: Record<number, { description: string; schema?: string; headers?: string[] }>;
  answer(visit: Visit): Promise<Reply>;
};
