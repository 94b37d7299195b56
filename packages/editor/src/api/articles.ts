import { articleFields, type Field, type Schema } from "../fields/field.js";
import type { UserError, Values } from "../fields/values.js";
import { graphql, request } from "./client.js";

/** What the server decides of an article. */
export type Status = "DRAFT" | "SCHEDULED" | "PUBLISHED";

/** An article, with every field of the form. */
export type Article = Values & {
  id: string;
  title: string;
  slug: string;
  formerSlugs: string[];
  status: Status;
  publishedAt: string | null;
  updatedAt: string;
  version: number;
};

/** What a write gives. */
export type Written = { article?: Article | null; userErrors: UserError[] };

/** What a write would give. */
type Checked = { slug?: string | null; html?: string | null; userErrors: UserError[] };

/** A page of a connection. */
export type Page<T> = { nodes: T[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } };

/** The operations on one article, for the fields that this server declares. */
export type Api = ReturnType<typeof articleApi>;

/** The selection of a page's `pageInfo`. */
export const PAGE_INFO = "pageInfo { hasNextPage endCursor }";

const ERRORS = "userErrors { field code message }";

/** Reads the server's declarations. */
export async function loadApi(): Promise<Api> {
  type Document = { components?: { schemas: { CreateArticleInput: Schema } }; detail?: string };
  const { components, detail } = await request<Document>("openapi.json");
  if (!components) throw new Error(detail);
  return articleApi(articleFields(components.schemas.CreateArticleInput));
}

function articleApi(fields: Field[]) {
  const article = `{ id formerSlugs status updatedAt version ${selection(fields)} }`;
  const written = `{ article ${article} ${ERRORS} }`;

  return {
    fields,
    find: (id: string) => graphql<Article | null>(`query($id: ID!) { article(id: $id) ${article} }`, { id }),

    check: (base: Article | undefined, input: Values) =>
      graphql<Checked>(
        `query($id: ID, $input: UpdateArticleInput!) { checkArticle(id: $id, input: $input) { slug html ${ERRORS} } }`,
        { id: base?.id, input },
      ),

    write: (base: Article | undefined, input: Values) =>
      graphql<Written>(
        base
          ? `mutation($id: ID!, $input: UpdateArticleInput!) { updateArticle(id: $id, input: $input) ${written} }`
          : `mutation($input: CreateArticleInput!) { createArticle(input: $input) ${written} }`,
        { id: base?.id, input },
      ),

    restore: (id: string, version: number, expectedVersion: number) =>
      graphql<Written>(
        `mutation($id: ID!, $version: Int!, $expectedVersion: Int) {
          restoreRevision(id: $id, version: $version, expectedVersion: $expectedVersion) ${written} }`,
        { id, version, expectedVersion },
      ),

    delete: (id: string, expectedVersion: number) =>
      graphql<Written>(
        `mutation($id: ID!, $expectedVersion: Int) { deleteArticle(id: $id, expectedVersion: $expectedVersion) { ${ERRORS} } }`,
        { id, expectedVersion },
      ),

    async revisions(id: string, after: string | undefined): Promise<Page<Article> | undefined> {
      const found = await graphql<{ revisions: Page<{ article: Article }> } | null>(
        `query($id: ID!, $after: String) {
          article(id: $id) { revisions(first: 10, after: $after) { nodes { article ${article} } ${PAGE_INFO} } } }`,
        { id, after },
      );
      return found ? { ...found.revisions, nodes: found.revisions.nodes.map((node) => node.article) } : undefined;
    },
  };
}

function selection(fields: Field[]): string {
  const membersOf = (field: Field): Field[] => (field.item ? membersOf(field.item) : field.members);
  return fields
    .map((field) => (membersOf(field).length > 0 ? `${field.name} { ${selection(membersOf(field))} }` : field.name))
    .join(" ");
}
