import type { Article, Field, ValueType } from "@copydesk/core/articles";
import { groupName } from "@copydesk/core/internal";
import * as p from "@copydesk/core/params";
import { toHtml, toPlainText } from "@copydesk/core/text";
import type { FieldMap, ObjectRef } from "@pothos/core";
import { type AnyBuilder, leafType, once } from "../../pothos/types.js";
import type { Builder, Context, Types } from "./builder.js";
import { WITHOUT_CONTENT } from "./content-needed.js";
import { orThrow } from "./results.js";

type Shown = Pick<Field, "name" | "type" | "nullable" | "description">;
type Holder = Record<string, unknown>;

const plainTextArgs = p.object({ maxLength: p.optional(p.integer({ min: 0 })) });

/** The type `Article`, with a field for each that is declared. */
export function articleType(builder: Builder, fields: readonly Field[]): ObjectRef<Types, Article> {
  return builder.objectRef<Article>("Article").implement({
    fields: (t) => ({
      ...outputFields(builder, t as never, "Article", fields),
      html: t.string({
        description: "The content, rendered and sanitized: safe to put into a page.",
        resolve: ({ content, contentFormat }, _args, { budget }) =>
          budget.render(content.length, () => budget.spendText(toHtml(content, contentFormat))),
      }),
      plainText: t.string({
        description: "The content with no markup. It is cut at a word, with `…`, within `maxLength`.",
        args: { maxLength: t.arg.int() },
        resolve: ({ content, contentFormat }, args, { budget }) => {
          const { maxLength } = orThrow(p.cast(plainTextArgs, args));
          const render = (): string => budget.spendText(toPlainText(content, contentFormat, maxLength ?? undefined));
          return budget.render(content.length, render);
        },
      }),
    }),
  });
}

function outputFields(
  builder: Builder,
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Holder>,
  parent: string,
  fields: readonly Shown[],
): FieldMap {
  function typeOf(type: ValueType, name: string): "String" {
    if (type.kind === "list") return t.listRef(typeOf(type.item, name), { nullable: !!type.nullableItems }) as never;
    if (type.kind !== "group") return leafType(builder as unknown as AnyBuilder, type, "output") as never;
    const group = groupName(parent, name);
    const members = type.members.map((member) => ({ ...member, nullable: true }));
    return once(builder, group, () =>
      builder.objectRef<Holder>(group).implement({ fields: (inner) => outputFields(builder, inner, group, members) }),
    ) as never;
  }
  const entries = fields.map(({ name, type, nullable, description }) => {
    const resolve = resolverOf(name, type) as never;
    const marked = name !== "content" && WITHOUT_CONTENT;
    return [
      name,
      t.field({ type: typeOf(type, name), nullable, resolve, ...(description && { description }), ...marked }),
    ];
  });
  return Object.fromEntries(entries);
}

// Whatever may be long counts against the budget, each time that an alias asks for it.
function resolverOf(name: string, { kind }: ValueType): (holder: Holder, args: object, context: Context) => unknown {
  if (!["string", "list", "json", "jsonObject"].includes(kind)) return (holder) => holder[name];
  return (holder, _args, { budget }) => {
    const value = holder[name] ?? null;
    if (value !== null) budget.spendText(typeof value === "string" ? value : JSON.stringify(value));
    return value;
  };
}
