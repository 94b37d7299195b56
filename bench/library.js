import { deepStrictEqual } from "node:assert";
import * as p from "@copydesk/core/params";
import { slugify } from "@copydesk/core/slug";
import slugifyPackage from "slugify";
import * as v from "valibot";
import { z } from "zod";
import { interleave, median, ratio, table, whole } from "./report.js";

const TITLES = [
  "Council approves new harbour bridge after ten-year wait",
  "Who's afraid of the 4.2 release?",
  "Salt & pepper: a short history",
  "10 things we learned at the summer festival",
  "The mayor’s budget — explained",
  "How to read a tide table (and why it matters)",
  "Storm closes schools, railway and museum",
  "Notes on GraphQL, REST and everything between",
];

const ours = p.object({
  breed: p.string({ squish: true, min: 3, max: 100 }),
  ageMin: p.optional(p.integer({ min: 0 }), 1),
  indoor: p.boolean(),
  near: p.object({ latitude: p.float({ min: -90, max: 90 }), longitude: p.float({ min: -180, max: 180 }) }),
  tags: p.optional(p.array(p.string({ trim: true, max: 20 }), { max: 5 })),
});
const INPUTS = [
  { breed: " Russian  Blue ", indoor: "yes", near: { latitude: "52.1", longitude: 4 }, tags: ["calm", " grey "] },
  { breed: "Manx", ageMin: "2", indoor: false, near: { latitude: 54.2, longitude: "-4.5" }, extra: 1 },
];

// The same checks by hand. Lengths count code units here, which is cheaper than graphemes.
const wellFormed = (text) => text.isWellFormed() && !text.includes("\0");
const squish = (text) => text.replace(/\s+/g, " ").trim();
const NUMBER = /^[+-]?\d+(?:\.\d+)?$/;
const toNumber = (input) => (typeof input === "string" && NUMBER.test(input) ? Number(input) : input);
const FLAGS = new Map(
  Object.entries({ true: true, 1: true, yes: true, on: true, false: false, 0: false, no: false, off: false }),
);
const toFlag = (input) => (typeof input === "string" ? FLAGS.get(input.toLowerCase()) : input);

const vText = (tidy, min, max) =>
  v.pipe(v.string(), v.maxLength(3200), v.check(wellFormed), v.transform(tidy), v.minLength(min), v.maxLength(max));
const vNumber = (...checks) => v.pipe(v.unknown(), v.transform(toNumber), v.number(), ...checks);
const valibot = v.object({
  breed: vText(squish, 3, 100),
  ageMin: v.optional(vNumber(v.safeInteger(), v.minValue(0)), 1),
  indoor: v.pipe(v.unknown(), v.transform(toFlag), v.boolean()),
  near: v.object({
    latitude: vNumber(v.minValue(-90), v.maxValue(90)),
    longitude: vNumber(v.minValue(-180), v.maxValue(180)),
  }),
  tags: v.optional(v.pipe(v.array(vText((text) => text.trim(), 1, 20)), v.maxLength(5))),
});

const zText = (tidy, min, max) => z.string().max(3200).refine(wellFormed).overwrite(tidy).min(min).max(max);
const zNumber = (schema) => z.preprocess(toNumber, schema);
const zod = z.object({
  breed: zText(squish, 3, 100),
  ageMin: zNumber(z.int().min(0)).default(1),
  indoor: z.preprocess(toFlag, z.boolean()),
  near: z.object({ latitude: zNumber(z.number().min(-90).max(90)), longitude: zNumber(z.number().min(-180).max(180)) }),
  tags: z
    .array(zText((text) => text.trim(), 1, 20))
    .max(5)
    .optional(),
});

/** `slugify` and `cast`, beside other libraries. */
export async function library() {
  await compare("slugify on English titles", TITLES, {
    Copydesk: (title) => slugify(title),
    "The slugify package": (title) => slugifyPackage(title, { lower: true, strict: true }),
  });
  const casts = {
    Copydesk: (input) => p.cast(ours, input).value,
    "Hand-written Valibot": (input) => v.safeParse(valibot, input).output,
    "Zod 4": (input) => zod.safeParse(input).data,
  };
  for (const cast of Object.values(casts)) deepStrictEqual(INPUTS.map(cast), INPUTS.map(casts.Copydesk));
  await compare("cast on a nested object", INPUTS, casts);
}

async function compare(title, inputs, contenders) {
  const results = await interleave(9, contenders, (call) => {
    const started = performance.now();
    let correct = 0;
    for (let count = 0; count < 200_000; count++) if (call(inputs[count % inputs.length])) correct++;
    return correct / ((performance.now() - started) / 1000);
  });
  const rows = Object.entries(results).map(([name, rates]) => [
    name,
    whole(median(rates)),
    ratio(median(results.Copydesk), median(rates)),
  ]);
  table(title, ["Library", "A second", "Copydesk is"], rows);
}
