export { Temporal } from "temporal-polyfill";
export type { FieldError, Result } from "../result.js";
export { formatInstant, type Precision, type TimeUnit, timeUnits } from "./instant.js";
export {
  type InstantOptions,
  readDate,
  readInstant,
  readNaiveDateTime,
  readTime,
  type TimeOptions,
} from "./iso.js";
export { fromUnix, toUnix, type UnixOptions } from "./unix.js";
export { type DateOrder, respellDate } from "./written.js";
