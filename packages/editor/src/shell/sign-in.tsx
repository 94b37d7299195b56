import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf, request, TokenError } from "../api/client.js";
import { setToken } from "../api/token.js";

/** Asks for the token, and keeps it once the server has taken it. */
export function SignIn({ focus = false }: { focus?: boolean }): JSX.Element {
  const [error, setError] = useState("");
  const input = useRef<HTMLInputElement>(null);
  const remember = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (focus) input.current?.focus();
  }, [focus]);

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    const token = input.current?.value.trim() ?? "";
    // An error that is the same as the last would not be read out.
    setError("");
    try {
      // A header cannot carry anything else.
      if (!/^[!-~]+$/.test(token)) throw new TokenError();
      await request("graphql", { query: "{ __typename }" }, token);
      setToken(token, remember.current?.checked);
    } catch (thrown) {
      setError(thrown instanceof TokenError ? "That is not this server's token." : messageOf(thrown));
    }
  }

  return (
    <form class="sign-in" method="post" onSubmit={submit}>
      <label for="token">Token</label>
      <input
        ref={input}
        id="token"
        type="password"
        autocomplete="off"
        aria-invalid={!!error}
        aria-describedby="token-error"
      />
      <label class="check">
        <input ref={remember} type="checkbox" /> Remember on this device
      </label>
      <button type="submit" class="primary">
        Sign in
      </button>
      <p id="token-error" class="error" aria-live="assertive">
        {error}
      </p>
    </form>
  );
}
