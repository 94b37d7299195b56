import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../api/client.js";
import { signIns } from "../api/token.js";

/** What has been loaded last, and whether a newer question is still open or has failed. */
export type Loaded<T> = { value?: T | undefined; error?: string | undefined; loading: boolean; retry(): void };

/** Loads again whenever `key` or the token changes. An answer to an earlier question is dropped. */
export function useLoad<T>(load: () => Promise<T>, key = ""): Loaded<T> {
  const [tries, setTries] = useState(0);
  const [state, setState] = useState<{ value?: T; error?: string; question?: string }>({});
  const question = JSON.stringify([key, tries, signIns.value]);
  useEffect(() => {
    let current = true;
    load().then(
      (value) => current && setState({ value, question }),
      (error) => current && setState({ error: messageOf(error), question }),
    );
    return () => {
      current = false;
    };
  }, [question]);
  return { ...state, loading: state.question !== question, retry: () => setTries(tries + 1) };
}
