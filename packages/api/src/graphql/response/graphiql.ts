import type { Reply } from "../../http/exchange.js";

const DEFAULT_QUERY = `# Press the play button. If a token is set,
# add it under Headers first:
# { "Authorization": "Bearer ..." }
mutation {
  createArticle(
    input: {
      title: "Hello, Copydesk!"
      content: "My first article."
    }
  ) {
    article {
      id
      slug
      status
    }
    userErrors {
      field
      code
      message
    }
  }
}
`;

// Everything is in the page itself. It may call only this server, and no other page may frame it.
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'none'";

/** The GraphiQL page, which calls the address that it came from. Its 9 MB are loaded when a browser first asks. */
export async function graphiqlPage(): Promise<Reply> {
  const { renderGraphiQL } = await import("@graphql-yoga/render-graphiql");
  return {
    status: 200,
    headers: { "content-type": "text/html; charset=utf-8", "content-security-policy": POLICY },
    body: renderGraphiQL({ title: "Copydesk", defaultQuery: DEFAULT_QUERY }),
  };
}
