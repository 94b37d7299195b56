import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Api } from "../api/articles.js";
import { messageOf } from "../api/client.js";
import { signIns } from "../api/token.js";
import { type Desk, openDesk } from "../desk/desk.js";
import { LoadError } from "../shell/parts.js";
import { go, hrefOf, lastList, route } from "../shell/route.js";
import { Workspace } from "./workspace.js";

type Props = { api: Api; id: string | undefined; history: boolean };
type Opened = { id: string | undefined; desk?: Desk | undefined; error?: string; key?: number };

/** Opens the desk that the address names, and keeps the address in step when the article gets an id. */
export function ArticlePage({ api, id, history }: Props): JSX.Element {
  const [opened, setOpened] = useState<Opened | undefined>(undefined);
  const [tries, setTries] = useState(0);
  const desks = useRef(0);
  const current = opened && opened.id === id ? opened : undefined;
  const desk = current?.desk;

  useEffect(() => {
    if (desk) return undefined;
    let wanted = true;
    setOpened(undefined);
    openDesk(api, id, route.value.params.get("draft")).then(
      (next) => wanted && setOpened({ id, desk: next, key: ++desks.current }),
      (error) => wanted && setOpened({ id, error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [id, tries, signIns.value]);

  const actual = desk && !desk.gone.value ? desk.sheet.base.value?.id : id;
  useLayoutEffect(() => {
    if (actual === id) return;
    setOpened({ ...current, id: actual });
    go(hrefOf(actual ? `articles/${actual}` : "new"), { replace: true });
  }, [actual]);

  if (desk) return <Workspace key={current.key} desk={desk} history={history} />;
  return (
    <main class="empty" aria-busy={!current}>
      {current && (
        <>
          <h1>{current.error ? "The article did not open" : "There is no such article"}</h1>
          <LoadError of={{ error: current.error, loading: false, retry: () => setTries(tries + 1) }} />
          <p>
            <a href={lastList.href}>Back to the articles</a>
          </p>
        </>
      )}
    </main>
  );
}
