// Runs every benchmark, or the ones named: npm run bench -- servers library
import { cpus } from "node:os";
import { fields } from "./fields.js";
import { library } from "./library.js";
import { log } from "./log.js";
import { memory } from "./memory.js";
import { overload } from "./overload.js";
import { scale } from "./scale.js";
import { servers } from "./servers.js";
import { transfer } from "./transfer.js";
import { upgrade } from "./upgrade.js";

const benchmarks = { servers, fields, log, library, scale, memory, overload, transfer, upgrade };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
if (names.some((name) => !Object.hasOwn(benchmarks, name))) {
  console.error(`The benchmarks are ${Object.keys(benchmarks).join(", ")}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of names) await benchmarks[name]();
