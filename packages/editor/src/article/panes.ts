import { useEffect, useState } from "preact/hooks";
import { attempt } from "../api/token.js";

type Shown = { preview: boolean; details: boolean };

/** Which panes stand beside the text or, on a narrow screen, in its place. */
export type Panes = Shown & { toggle(pane: keyof Shown): void; reveal(pane: "text" | "details"): void };

const KEY = "copydesk panes";
const NONE: Shown = { preview: false, details: false };
// As in the stylesheet.
const narrow = matchMedia("(max-width: 899px)");

/** Whether a field stands in the text's pane, and not among the details. */
export function isWritten(name: string | undefined): boolean {
  return name === "title" || name === "content";
}

/** The panes. A wide screen remembers the writer's choice. */
export function usePanes(): Panes {
  const [shown, setShown] = useState(initial);
  useEffect(() => {
    const reset = (): void => setShown(initial());
    narrow.addEventListener("change", reset);
    return () => narrow.removeEventListener("change", reset);
  }, []);
  return {
    ...shown,
    toggle(pane) {
      const next = { ...(narrow.matches ? NONE : shown), [pane]: !shown[pane] };
      if (!narrow.matches) attempt(() => localStorage.setItem(KEY, JSON.stringify(next)));
      setShown(next);
    },
    reveal: (pane) =>
      setShown((now) => ({ ...(narrow.matches ? NONE : now), ...(pane === "details" && { details: true }) })),
  };
}

function initial(): Shown {
  if (narrow.matches) return NONE;
  return attempt(() => JSON.parse(localStorage.getItem(KEY) ?? "")) ?? { preview: true, details: innerWidth >= 1200 };
}
