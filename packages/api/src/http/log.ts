import { pino } from "pino";
import type { logLevels } from "./options.js";

/** Where requests and faults are reported. A pino logger is one. */
export type Logger = {
  info(fields: object, message: string): void;
  error(fields: object, message: string): void;
};

const FLUSH_MS = 20;
const MAX_BACKLOG = 8 * 1024 * 1024;

/** JSON lines on standard error, written in batches. They are dropped while nobody reads them. */
export function createLogger(level: (typeof logLevels)[number]): Logger & { flush(): void } {
  let batch = "";
  const flush = (): void => {
    if (batch !== "" && process.stderr.writableLength < MAX_BACKLOG) process.stderr.write(batch);
    batch = "";
  };
  const write = (line: string): void => {
    if (batch === "") setTimeout(flush, FLUSH_MS);
    batch += line;
  };
  const logger = pino({ level }, { write });
  return { info: logger.info.bind(logger), error: logger.error.bind(logger), flush };
}
