import type { ArticleService, FieldDeclarations } from "@copydesk/core/articles";
import { describeArticles, type NoFields } from "@copydesk/core/internal";
import * as p from "@copydesk/core/params";
import type { GraphqlConfig } from "../graphql/schema/schema.js";
import type { GraphqlOptions } from "../graphql/transport.js";
import type { Logger } from "../http/log.js";
import * as option from "../http/options.js";

/** What the API serves, and to whom. Other keys are ignored, so a whole config may be spread into it. */
export type AppOptions<TFields extends FieldDeclarations = NoFields> = {
  articles: ArticleService<TFields>;
  /** A `Bearer` token among these makes an editor. With none, only requests for localhost are served. */
  tokens?: readonly string[] | undefined;
  /** The origins whose pages may call the API. `*` needs `tokens`. */
  corsOrigins?: readonly string[] | undefined;
  /** Where the routes begin, such as `/cms`. */
  basePath?: string | undefined;
  /** Default: faults alone, as JSON lines on standard error. */
  logger?: Logger | undefined;
  /** Adds to the GraphQL schema. */
  graphql?: GraphqlConfig<TFields> | undefined;
  /** Yoga's plugins. They see every GraphQL request. */
  plugins?: GraphqlOptions["plugins"];
  /** Whether the editor's page is served at `/admin`. Default true. */
  editor?: boolean | undefined;
  /** The requests that each reader's address may send in a minute. Default 0, which is no limit. */
  rateLimit?: number | undefined;
  /** Takes a client's address from the last entry of `X-Forwarded-For`, which your own proxy must add. */
  trustProxy?: boolean | undefined;
};

const plain = p.object({
  tokens: p.optional(option.tokens),
  corsOrigins: p.optional(option.origins),
  basePath: p.optional(option.basePath),
  editor: p.optional(p.boolean()),
  rateLimit: p.optional(p.integer({ min: 0 })),
  trustProxy: p.optional(p.boolean()),
});

type Cast = p.InferOutput<typeof plain>;

/** Casts the options that are plain data and applies their defaults. It throws on a bad one. */
export function settle(options: object): { [K in keyof Cast]-?: NonNullable<Cast[K]> } {
  const result = p.cast(plain, options);
  if (!result.ok) throw new TypeError(`Bad options: ${p.describeErrors(result.errors)}`);
  const { tokens, corsOrigins, basePath, editor, rateLimit, trustProxy } = result.value;
  if (corsOrigins?.includes("*") && !tokens?.length) {
    throw new TypeError("The CORS origin * needs a token; without one, any web page could write.");
  }
  return {
    tokens: tokens ?? [],
    corsOrigins: corsOrigins ?? [],
    basePath: basePath ?? "",
    editor: editor ?? true,
    rateLimit: rateLimit ?? 0,
    trustProxy: trustProxy ?? false,
  };
}

/** A service that was made by hand for the first release tells of no fields, and has the built-in ones. */
export function described<TService extends ArticleService>(service: TService): TService {
  if (service.fields) return service;
  return { ...describeArticles({}), as: service.as.bind(service), ping: service.ping.bind(service) } as TService;
}
