import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isUnionType,
} from "graphql";

const SCALARS = {
  Int: [1, 2, 3, 5, 0, 101],
  SafeInt: [1, 5, 2 ** 40],
  Float: [1.5, 2, -0.25],
  Boolean: [true, false],
  Timestamp: ["2024-01-05", "2030-01-01T00:00:00Z", 1706818415, "now", "never"],
  DateTime: ["2024-01-05T10:00:00Z"],
  JSONObject: [{}, { a: 1 }, { b: { c: [1, null, "x"] }, d: null }],
  JSON: [1, "text", [1, { a: 2 }], { a: null }],
};
const WORDS = ["one", "two", "Three words here", "Żółć & 東京", "de", "news", "html", " "];
const WRONG = [[], {}, [[1]], [null], "text", "constructor", 1.5, 2 ** 31, true, { unknown: 1 }];

/** Chance from a seed: the same seed gives the same draws. */
export function dice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const draw = () => {
    state = (state + 0x7f4a7c15) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  return { draw, chance: (odds) => draw() < odds, pick: (items) => items[Math.floor(draw() * items.length)] };
}

/** Every field that an operation can start at, as `[kind, field]`. */
export function rootFields(schema) {
  return ["query", "mutation", "subscription"].flatMap((kind) =>
    Object.values(schema.getRootType(kind)?.getFields() ?? {}).map((field) => [kind, field]),
  );
}

/**
 * An operation that starts at a root field, made from the schema alone, and `count` sets of variables
 * for it. `known(name)` gives values that are worth sending under a name, such as the ids that exist.
 */
export function generate(schema, [kind, root], seed, known = (_name) => [], count = 3) {
  const { chance, pick } = dice(seed);
  const declared = [];
  const fragments = [];
  let aliases = 0;

  // A value is drawn in the same way for a literal and for a variable. `inner` draws its parts.
  const build = (type, name, inner, write) => {
    const plain = getNullableType(type);
    if (!isNonNullType(type) && chance(0.1)) return write.leaf(null);
    if (isListType(plain)) {
      if (chance(0.15)) return build(plain.ofType, name, inner, write);
      return write.list(Array.from({ length: pick([0, 1, 2, 3]) }, () => inner(plain.ofType, name)));
    }
    if (isInputObjectType(plain)) {
      return write.object(some(Object.values(plain.getFields())).map((one) => [one.name, inner(one.type, one.name)]));
    }
    if (isEnumType(plain)) return write.choice(pick(plain.getValues()).name);
    const likely = known(name);
    if (likely.length > 0 && chance(0.85)) return write.leaf(pick(likely));
    return write.leaf(name === "title" ? `Title ${pick([...Array(99).keys()])}` : pick(SCALARS[plain.name] ?? WORDS));
  };
  const some = (inputs) =>
    inputs.filter(({ type }) => isNonNullType(type) || chance(Math.min(0.4, 2.5 / inputs.length)));

  const same = (value) => value;
  const json = (type, name) =>
    chance(0.03)
      ? pick(WRONG)
      : build(type, name, json, { leaf: same, choice: same, list: same, object: Object.fromEntries });

  const writer = (variables) => ({
    choice: same,
    list: (items) => `[${items.join(", ")}]`,
    object: (entries) => `{ ${entries.map(([key, value]) => `${key}: ${value}`).join(", ")} }`,
    leaf(value) {
      if (typeof value !== "object" || value === null) return JSON.stringify(value);
      const part = (one) => (variables && chance(0.3) ? variable(schema.getType("String"), "part") : this.leaf(one));
      if (Array.isArray(value)) return this.list(value.map(part));
      return this.object(Object.entries(value).map(([key, one]) => [key, part(one)]));
    },
  });
  const constant = (type, name) => build(type, name, constant, writer(false));
  const argument = (type, name) => {
    if (chance(0.45)) return variable(type, name);
    return chance(0.005) ? writer(false).leaf(pick(WRONG)) : build(type, name, argument, writer(true));
  };
  const variable = (wanted, name) => {
    const fallback = chance(0.2) ? constant(wanted, name) : undefined;
    // With a default, a variable that may be null can stand where null may not.
    const type = fallback && chance(0.6) ? getNullableType(wanted) : wanted;
    declared.push({ type, name, text: `$v${declared.length}: ${type}${fallback ? ` = ${fallback}` : ""}` });
    return `$v${declared.length - 1}`;
  };
  const condition = () => {
    const required = schema.getDirective("skip").args[0].type;
    return chance(0.05) ? ` @${pick(["skip", "include"])}(if: ${argument(required, "if")})` : "";
  };

  const field = ({ name, args, type }, depth, directive = condition()) => {
    const given = some(args).map((arg) => `${arg.name}: ${argument(arg.type, arg.name)}`);
    const alias = args.length > 0 || chance(0.05) ? `a${aliases++}_${name}: ` : "";
    const below = isLeafType(getNamedType(type)) ? "" : ` ${selections(getNamedType(type), depth + 1)}`;
    return `${alias}${name}${given.length > 0 ? `(${given.join(", ")})` : ""}${directive}${below}`;
  };
  const selections = (type, depth) => {
    const all = isUnionType(type) ? [] : Object.values(type.getFields());
    const offered = all.filter((one) => depth < 4 || isLeafType(getNamedType(one.type)));
    const parts = offered.filter(() => chance(Math.min(0.7, 5 / offered.length))).map((one) => field(one, depth));
    if (parts.length === 0 || chance(0.2)) parts.push(pick(["__typename", "__proto__: __typename"]));
    if (chance(0.25) && depth < 4) parts.push(fragment(type, depth));
    return `{ ${parts.join(" ")} }`;
  };
  // What a fragment selects is often selected beside it too, so fields get merged.
  const fragment = (parent, depth) => {
    const on = pick([parent, ...(parent.getInterfaces?.() ?? []), ...(parent.getTypes?.() ?? [])]);
    const body = selections(on, depth + 1);
    if (chance(0.5)) return `...${on === parent && chance(0.5) ? "" : ` on ${on}`}${condition()} ${body}`;
    const name = `F${fragments.length}`;
    fragments.push(`fragment ${name} on ${on} ${body}`);
    return `...${name}${condition()}${chance(0.2) ? ` ...${name}` : ""}`;
  };

  const roots = [field(root, 0, "")];
  while (kind !== "subscription" && chance(0.25)) {
    roots.push(field(pick(Object.values(schema.getRootType(kind).getFields())), 0));
  }
  const head = declared.length > 0 ? `(${declared.map(({ text }) => text).join(", ")})` : "";
  const other = chance(0.2) ? "query Other { __typename }" : "";
  const drawVariables = () =>
    declared.flatMap(({ type, name }, index) =>
      chance(isNonNullType(type) ? 0.02 : 0.35) ? [] : [[`v${index}`, json(type, name)]],
    );
  return {
    query: [other, `${kind} Main${head} { ${roots.join(" ")} }`, ...fragments].join("\n"),
    operationName: other || chance(0.5) ? "Main" : undefined,
    variableSets: Array.from({ length: count }, () => Object.fromEntries(drawVariables())),
  };
}
