import { setImmediate } from "node:timers/promises";
import {
  buildSchema,
  execute,
  GraphQLError,
  getIntrospectionQuery,
  getNullableType,
  isListType,
  isNonNullType,
  isObjectType,
  parse,
  responsePathAsArray,
  validate,
} from "graphql";
import { expect, onTestFinished, test } from "vitest";
import { executeOperation } from "../packages/api/src/graphql/execution/operations.js";
import { dice, generate, rootFields } from "./support/operations.js";

// A config may add any type and any resolver. These are as awkward as graphql-js allows.

const SDL = `
  scalar JSON
  enum Colour { RED GREEN }
  input Inner { n: Int = 7, colours: [Colour!], json: JSON }
  input Outer { text: String, id: ID!, inner: Inner, rows: [[Inner]], float: Float = 0.5 }
  interface Named { name: String }
  type Checked { name: String }
  union Any = Thing | Checked
  type Thing implements Named {
    name: String, count: Int!, colour: Colour, json: JSON, words: [String!], grid: [[Int]!]
    method(n: Int = 3): String, next: Thing, owner: Thing!, parts: [Thing!], maybes: [Thing]!
  }
  type Query { thing(outer: Outer, n: Int! = 1): Thing, sure: Thing!, things(ids: [ID!]): [Thing!]!, any: Any, checked: Checked }
  type Mutation { change(outer: Outer!): Thing, must(colour: Colour = RED): Thing! }
`;

function awkwardSchema() {
  const schema = buildSchema(SDL);
  const resolve = (_source, args, { calls, seed }, info) => {
    const place = responsePathAsArray(info.path).join(".");
    const { fieldName, parentType, returnType, fieldNodes, variableValues, operation, fragments, rootValue, path } =
      info;
    const about = [fieldName, `${parentType}`, `${returnType}`, fieldNodes.map(({ loc }) => loc.start), path.typename];
    calls.push([
      place,
      args,
      about,
      Object.keys(info),
      variableValues,
      operation.name?.value,
      Object.keys(fragments),
      rootValue,
    ]);
    const { chance, pick } = dice([...place].reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0), seed));
    const later = (value) => {
      let promise = chance(0.1) ? Promise.reject(new GraphQLError(`Late at ${place}.`)) : Promise.resolve(value);
      for (let ticks = pick([0, 1, 2, 5]); ticks > 0; ticks--) promise = promise.then();
      promise.catch(() => undefined);
      return promise;
    };
    const outcome = (type) => {
      const plain = getNullableType(type);
      if (chance(isNonNullType(type) ? 0.04 : 0.15))
        return pick([null, undefined, new Error(`Given at ${place}.`), 1.5]);
      if (isListType(plain)) {
        const items = Array.from({ length: pick([0, 2, 3]) }, () => sometimesLater(plain.ofType));
        return chance(0.2) ? items.values() : items;
      }
      const thing = {
        __typename: "Thing",
        name: chance(0.3) ? later(place) : place,
        method: (...all) => resolve(null, ...all),
      };
      return { Int: 4, String: place, Colour: "RED", JSON: { place } }[plain.name] ?? thing;
    };
    const sometimesLater = (type) => (chance(0.3) ? later(outcome(type)) : outcome(type));
    if (chance(0.03)) throw pick([new Error(`Thrown at ${place}.`), "text", undefined]);
    return sometimesLater(returnType);
  };
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith("__")) continue;
    for (const field of Object.values(type.getFields()))
      if (!["name", "method"].includes(field.name)) field.resolve = resolve;
  }
  schema.getType("Checked").isTypeOf = (value) => value.name !== "checked";
  return schema;
}

/** Collects unhandled rejections until the test ends. */
function unhandled() {
  const listeners = process.listeners("unhandledRejection");
  const reasons = [];
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", (reason) => reasons.push(reason));
  onTestFinished(() => {
    process.removeAllListeners("unhandledRejection");
    for (const listener of listeners) process.on("unhandledRejection", listener);
  });
  return reasons;
}

test("a plan calls the resolvers that graphql-js does, in its order, and gives its result", async () => {
  // graphql-js leaves some.
  unhandled();
  const schema = awkwardSchema();
  const kinds = { clean: 0, partial: 0, nothing: 0, refused: 0 };
  for (let seed = 0; seed < 250; seed++) {
    const { query, operationName, variableSets } = generate(schema, dice(seed).pick(rootFields(schema)), seed);
    const document = parse(query);
    if (validate(schema, document).length > 0) continue;
    for (const [set, variableValues] of variableSets.entries()) {
      const run = async (executor) => {
        const contextValue = { calls: [], seed: seed * 3 + set };
        const result = await executor({
          schema,
          document,
          operationName,
          variableValues,
          contextValue,
          rootValue: "root",
        });
        await setImmediate();
        return { result: JSON.stringify(result), calls: JSON.stringify(contextValue.calls) };
      };
      const expected = await run(execute);
      expect(await run(executeOperation), `seed ${seed}: ${query} ${JSON.stringify(variableValues)}`).toEqual(expected);
      const { data, errors } = JSON.parse(expected.result);
      kinds[data === undefined ? "refused" : data === null ? "nothing" : errors ? "partial" : "clean"]++;
    }
  }
  expect(Math.min(...Object.values(kinds))).toBeGreaterThan(20);
});

test("introspection is what graphql-js gives", () => {
  const args = { schema: awkwardSchema(), document: parse(`${getIntrospectionQuery()}`) };
  expect(JSON.stringify(executeOperation(args))).toBe(JSON.stringify(execute(args)));
});

test("a list that fails at once leaves no rejection of an earlier item unhandled", async () => {
  const reasons = unhandled();
  const rootValue = { numbers: () => [Promise.reject(new Error("Late.")), null] };
  const schema = buildSchema("type Query { numbers: [Int!] }");
  expect((await executeOperation({ schema, document: parse("{ numbers }"), rootValue })).data).toEqual({
    numbers: null,
  });
  await setImmediate();
  expect(reasons).toEqual([]);
});
