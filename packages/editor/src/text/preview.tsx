import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** The server's HTML of an article. It comes sanitized, and the page's policy would run no script in it. */
export function Preview({ html }: { html: string }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const template = document.createElement("template");
    // The policy allows no style attribute, and a cell's alignment is the only one that the server leaves.
    template.innerHTML = html.replace(/(<\w+[^<>]*?) style="text-align: ?(\w+);?"/g, '$1 align="$2"');
    const { content } = template;
    // An article may not borrow the page's looks or names, nor lead its tab away from unsaved text.
    for (const element of content.querySelectorAll("*")) {
      for (const name of ["class", "id", "name"]) element.removeAttribute(name);
    }
    for (const link of content.querySelectorAll("a")) Object.assign(link, { target: "_blank", rel: "noreferrer" });
    for (const block of content.children) if (!block.hasAttribute("dir")) block.setAttribute("dir", "auto");
    if (host.current) replaceChanged(host.current, [...content.childNodes]);
  }, [html]);

  return <div class="prose" ref={host} />;
}

// Blocks that stay keep their pictures loaded, so the preview does not jump at each key.
function replaceChanged(parent: Element, next: ChildNode[]): void {
  const old = [...parent.childNodes];
  const shorter = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head]?.isEqualNode(next[head] ?? null)) head++;
  while (head + tail < shorter && old.at(-1 - tail)?.isEqualNode(next.at(-1 - tail) ?? null)) tail++;
  for (const node of old.slice(head, old.length - tail)) node.remove();
  for (const node of next.slice(head, next.length - tail)) parent.insertBefore(node, old[old.length - tail] ?? null);
}
