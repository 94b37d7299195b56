import {
  defaultFieldResolver,
  type FieldNode,
  GraphQLError,
  type GraphQLField,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  getArgumentValues,
  getNullableType,
  isListType,
  isNonNullType,
  isObjectType,
  locatedError,
  type OperationDefinitionNode,
  type ResponsePath,
  responsePathAsArray,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from "graphql";
import { type Scope, selectedFields } from "./selections.js";

// A plan only shapes a result: it remembers which fields are selected and of what type they are.
// What a resolver receives is graphql-js's decision, at every call. Promises are chained link for
// link as in graphql-js, since their timing decides which of several errors is reported.

/** One run of an operation. `failed` holds the places that an error has made null. */
export type Run = Scope & {
  operation: OperationDefinitionNode;
  rootValue: unknown;
  context: unknown;
  errors: GraphQLError[];
  failed: Set<ResponsePath | undefined> | undefined;
  /** Counts the fields planned. */
  planned: { size: number };
};

/** Gives the part of the result for a value, or a promise of it. */
export type Shape = (value: unknown, run: Run, path: ResponsePath | undefined) => unknown;

type Fields = Record<string, unknown>;
type Step = { key: string; shape: Shape };
type Selected = { name: string; nodes: FieldNode[] };

const META_FIELDS = [TypeNameMetaFieldDef, SchemaMetaFieldDef, TypeMetaFieldDef];
// Under this prototype `__proto__` is a key like any other. Objects with none at all are slow.
const BARE = Object.create(null);

/** Whether a value is a promise of any make. */
export function isThenable(value: unknown): value is Promise<unknown> {
  return typeof value !== "string" && typeof (value as Promise<unknown> | undefined)?.then === "function";
}

/** Reports an error that makes a place null, unless that place is already gone from the result. */
export function report(error: GraphQLError, run: Run, path: ResponsePath | undefined): null {
  run.failed ??= new Set();
  let place = path;
  while (place && !run.failed.has(place)) place = place.prev;
  if (run.failed.has(place)) return null;
  run.failed.add(path);
  run.errors.push(error);
  return null;
}

/** Plans an operation. Each object is planned when the first value for it arrives. */
export function planOperation(type: GraphQLObjectType, operation: OperationDefinitionNode): Shape {
  return planObject(type, [operation], operation.operation === "mutation" ? inTurn : together);
}

function planObject(type: GraphQLObjectType, owners: Parameters<typeof selectedFields>[2], take = together): Shape {
  let steps: Step[] | undefined;
  return (source, run, path) => {
    steps ??= [...selectedFields(run, type, owners)].map(([key, nodes]) => {
      run.planned.size++;
      return { key, shape: planField(type, key, nodes) };
    });
    return take(steps, source, run, path);
  };
}

function together(steps: Step[], source: unknown, run: Run, path: ResponsePath | undefined): unknown {
  const fields: Fields = Object.create(BARE);
  let waiting = false;
  try {
    for (const { key, shape } of steps) {
      const value = shape(source, run, path);
      fields[key] = value;
      waiting ||= isThenable(value);
    }
  } catch (error) {
    if (!waiting) throw error;
    return awaitFields(fields).finally(() => {
      throw error;
    });
  }
  return waiting ? awaitFields(fields) : fields;
}

function inTurn(steps: Step[], source: unknown, run: Run): unknown {
  const fields: Fields = Object.create(BARE);
  let last: unknown = fields;
  for (const { key, shape } of steps) {
    const keep = (value: unknown): Fields => Object.assign(fields, { [key]: value });
    last = after(last, () => after(shape(source, run, undefined), keep));
  }
  return last;
}

function after(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? value.then(next) : next(value);
}

function awaitFields(fields: Fields): Promise<Fields> {
  const keys = Object.keys(fields);
  return Promise.all(keys.map((key) => fields[key])).then((values) => {
    for (const [index, key] of keys.entries()) fields[key] = values[index];
    return fields;
  });
}

function planField(parentType: GraphQLObjectType, key: string, fieldNodes: FieldNode[]): Shape {
  const node = fieldNodes[0] as FieldNode;
  const fieldName = node.name.value;
  const field = (parentType.getFields()[fieldName] ??
    META_FIELDS.find(({ name }) => name === fieldName)) as GraphQLField<unknown, unknown>;
  const returnType = field.type;
  const { shape, fail } = planPlace(returnType, { name: `${parentType.name}.${fieldName}`, nodes: fieldNodes });

  const resolve = (source: unknown, run: Run, path: ResponsePath): unknown => {
    if (!field.resolve && field.args.length === 0 && typeof source === "object" && source !== null) {
      const property = (source as Fields)[fieldName];
      if (typeof property !== "function") return property;
    }
    const { schema, fragments, rootValue, operation, variableValues } = run;
    const args = field.args.length === 0 ? {} : getArgumentValues(field, node, variableValues);
    const info = {
      fieldName,
      fieldNodes,
      returnType,
      parentType,
      path,
      schema,
      fragments,
      rootValue,
      operation,
      variableValues,
    };
    return (field.resolve ?? defaultFieldResolver)(source, args, run.context, info);
  };
  return (source, run, prev) => {
    const path = { prev, key, typename: parentType.name };
    let value: unknown;
    try {
      value = resolve(source, run, path);
    } catch (error) {
      return fail(error, run, path);
    }
    return shape(value, run, path);
  };
}

// A place is a field or an item of a list. It stops an error if it may be null, and passes it up if not.
function planPlace(type: GraphQLOutputType, selected: Selected): { shape: Shape; fail: Shape } {
  const required = isNonNullType(type);
  const shapeValue = planValue(getNullableType(type), selected);
  const complete: Shape = (value, run, path) => {
    if (value instanceof Error) throw value;
    if (value !== null && value !== undefined) return shapeValue(value, run, path);
    if (required) throw new Error(`Cannot return null for non-nullable field ${selected.name}.`);
    return null;
  };
  const fail: Shape = (thrown, run, path) => {
    const error = locatedError(thrown, selected.nodes, responsePathAsArray(path));
    if (required) throw error;
    return report(error, run, path);
  };
  const shape: Shape = (value, run, path) => {
    try {
      const part = isThenable(value) ? value.then((late) => complete(late, run, path)) : complete(value, run, path);
      return isThenable(part) ? part.then(undefined, (error) => fail(error, run, path)) : part;
    } catch (error) {
      return fail(error, run, path);
    }
  };
  return { shape, fail };
}

function planValue(type: GraphQLOutputType, selected: Selected): Shape {
  if (isObjectType(type)) return planObject(type, selected.nodes);
  if (isListType(type)) return planList(planPlace(type.ofType, selected).shape, selected);
  return (value) => {
    const leaf = (type as GraphQLLeafType).serialize(value);
    if (leaf === null || leaf === undefined) throw new Error(`${type} gave no value for ${selected.name}.`);
    return leaf;
  };
}

function planList(shapeItem: Shape, { name }: Selected): Shape {
  return (list, run, prev) => {
    if (typeof list !== "object" || typeof (list as unknown[])[Symbol.iterator] !== "function") {
      throw new GraphQLError(`Expected Iterable, but did not find one for field "${name}".`);
    }
    const items: unknown[] = [];
    try {
      for (const item of list as unknown[])
        items.push(shapeItem(item, run, { prev, key: items.length, typename: undefined }));
    } catch (error) {
      // Nobody waits for the earlier items now, and a rejection of one would end the process.
      void Promise.allSettled(items);
      throw error;
    }
    return items.some(isThenable) ? Promise.all(items) : items;
  };
}
