import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

let gc: (() => void) | undefined;

/** Collects garbage now. Unless it sees a cap, V8 lets its heap grow to several times what is alive. */
export function collect(): void {
  if (!gc) {
    // The flag puts `gc` into contexts made from now on, and is Node's only way to it.
    setFlagsFromString("--expose-gc");
    gc = runInNewContext("globalThis.gc ?? (() => {})") as () => void;
  }
  gc();
}
