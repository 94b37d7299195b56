import type { Article, Field, PageInfo } from "@copydesk/core/articles";
import type { ArticleShape, Member } from "@copydesk/core/internal";
import type { InputObjectRef, ObjectRef } from "@pothos/core";
import { userErrorType } from "../../pothos/index.js";
import { type AnyBuilder, inputFields, scalar } from "../../pothos/types.js";
import { articleType } from "./article.js";
import type { Builder, Types } from "./builder.js";
import type { Payload } from "./results.js";

type Input = InputObjectRef<Types, Record<string, unknown>>;

/** The types that several parts of the schema use. */
export type Parts = ReturnType<typeof sharedParts>;

/** Derives them from the declarations. */
export function sharedParts(builder: Builder, { fields, controls }: ArticleShape) {
  const any = builder as unknown as AnyBuilder;
  for (const name of ["DateTime", "Timestamp", "JSONObject"] as const) scalar(any, name);
  const Article: ObjectRef<Types, Article> = articleType(builder, fields);
  const UserError = userErrorType(builder);

  const input = (name: string, members: readonly Member[], description?: string): Input =>
    any.inputType(name, {
      fields: (t) => inputFields(any, t, "Article", members),
      ...(description && { description }),
    }) as never;
  const payload = (name: string): ObjectRef<Types, Payload> =>
    builder.objectRef<Payload>(name).implement({
      fields: (t) => ({
        article: t.expose("article", { type: Article, nullable: true }),
        userErrors: t.expose("userErrors", { type: [UserError] }),
      }),
    });

  const writable = fields.filter((field) => field.writable);
  const named = (...names: string[]): Field[] => [...fields, ...controls].filter(({ name }) => names.includes(name));
  const optional = (members: readonly Member[]): Member[] => members.map((member) => ({ ...member, required: false }));
  const filters: Member[] = [
    ...[...named("status"), ...fields.filter(({ filter }) => filter)].map(({ name, type }) => ({
      name,
      type,
      required: false,
    })),
    { name: "tag", type: { kind: "string" }, required: false },
    { name: "publishedFrom", type: { kind: "instant" }, required: false, description: "Inclusive." },
    { name: "publishedBefore", type: { kind: "instant" }, required: false, description: "Exclusive." },
    ...named("timeUnit"),
  ];

  return {
    Article,
    UserError,
    ArticleFilter: input("ArticleFilter", filters),
    CreateArticleInput: input("CreateArticleInput", [...writable, ...named("slugStyle", "timeUnit")]),
    UpdateArticleInput: input(
      "UpdateArticleInput",
      optional([...writable, ...controls]),
      "An absent field keeps its value. `null` clears a field that may be empty.",
    ),
    CreateArticlePayload: payload("CreateArticlePayload"),
    UpdateArticlePayload: payload("UpdateArticlePayload"),
    PageInfo: builder.objectRef<PageInfo>("PageInfo").implement({
      fields: (t) => ({
        hasNextPage: t.exposeBoolean("hasNextPage"),
        hasPreviousPage: t.exposeBoolean("hasPreviousPage"),
        startCursor: t.exposeString("startCursor", { nullable: true }),
        endCursor: t.exposeString("endCursor", { nullable: true }),
      }),
    }),
  };
}
