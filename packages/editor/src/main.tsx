import { type JSX, render } from "preact";
import { useRef } from "preact/hooks";
import { type Api, loadApi } from "./api/articles.js";
import { refused, token } from "./api/token.js";
import { ArticlePage } from "./article/article-page.js";
import { ListPage } from "./list/list-page.js";
import { LoadError, useTitle } from "./shell/parts.js";
import { route } from "./shell/route.js";
import { SignIn } from "./shell/sign-in.js";
import { useLoad } from "./shell/use-load.js";

const asksForToken = document.documentElement.hasAttribute("data-asks-for-token");

function App(): JSX.Element {
  const known = useRef<Api | undefined>(undefined);
  const loaded = useLoad(async () => known.current ?? loadApi());
  known.current ??= loaded.value;
  const api = known.current;
  const [page, id, view] = route.value.path;

  if ((asksForToken && !token.value) || (refused.value && !api)) return <Welcome />;
  if (!api) {
    return (
      <main>
        <h1 class="unseen">Copydesk</h1>
        <LoadError of={loaded} />
      </main>
    );
  }
  return (
    <>
      {/* The page stays under it, with all that is typed, and the focus stays where it is. */}
      {refused.value && (
        <section class="notice alert" aria-label="Sign in again">
          <p role="alert">The server refused the token. Nothing that you typed is lost.</p>
          <SignIn />
        </section>
      )}
      {page === "new" || (page === "articles" && id) ? (
        <ArticlePage api={api} id={page === "new" ? undefined : id} history={view === "history"} />
      ) : (
        <ListPage />
      )}
    </>
  );
}

function Welcome(): JSX.Element {
  useTitle("Sign in");
  return (
    <main class="welcome">
      <h1 class="brand">Copydesk</h1>
      <p class="hint">Sign in with this server's token.</p>
      <SignIn focus />
    </main>
  );
}

render(<App />, document.body.appendChild(Object.assign(document.createElement("div"), { id: "app" })));
