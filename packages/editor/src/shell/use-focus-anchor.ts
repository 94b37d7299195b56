import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** A ref for the element that gets the focus when the control that had it leaves the page, as "Publish…" does. */
export function useFocusAnchor<T extends HTMLElement>(): RefObject<T | null> {
  const anchor = useRef<T>(null);
  useLayoutEffect(() => {
    let last: Element | null = null;
    const remember = (): void => {
      last = document.activeElement;
    };
    const rescue = (): unknown => document.activeElement === document.body && anchor.current?.focus();
    // In a later task, so that a control that hands the focus on itself comes first.
    const observer = new MutationObserver(() => last?.isConnected === false && setTimeout(rescue));
    observer.observe(document.body, { childList: true, subtree: true });
    addEventListener("focusin", remember);
    return () => {
      observer.disconnect();
      removeEventListener("focusin", remember);
    };
  }, []);
  return anchor;
}
