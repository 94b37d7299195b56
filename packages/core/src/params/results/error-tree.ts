import type { FieldError } from "../../result.js";
import { own, setOwn } from "../casting/outside.js";

/** Messages nested like the input. Array items go by their index. */
export type ErrorTree = { [key: string]: string[] | ErrorTree };

/** Where the messages of the whole input go, and of a field whose children have messages too. */
const SELF = "_errors";

/** Nests messages like the input: `{ near: { latitude: ["is required"] } }`. */
export function errorTree(
  errors: readonly FieldError[],
  translate: (error: FieldError) => string = (error) => error.message,
): ErrorTree {
  const tree: ErrorTree = {};
  for (const error of errors) add(tree, error.path, translate(error));
  return tree;
}

function add(tree: ErrorTree, [key = SELF, ...rest]: FieldError["path"], message: string): void {
  const node = own(tree, key) as ErrorTree[string] | undefined;
  if (node && !Array.isArray(node)) {
    add(node, rest, message);
  } else if (rest.length === 0) {
    setOwn(tree, key, [...(node ?? []), message]);
  } else {
    const branch: ErrorTree = node ? { [SELF]: node } : {};
    setOwn(tree, key, branch);
    add(branch, rest, message);
  }
}
