export { type CandidateOptions, slugCandidates } from "./candidates.js";
export { defineSlug, type SlugDefinition, type SlugRule } from "./define.js";
export { randomSlug } from "./random.js";
export { type SlugifyOptions, slugify } from "./slugify.js";
export type { SlugPart } from "./source.js";
export { truncateSlug } from "./truncate.js";
