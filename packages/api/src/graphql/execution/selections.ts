import {
  doTypesOverlap,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLCompositeType,
  GraphQLIncludeDirective,
  type GraphQLObjectType,
  type GraphQLSchema,
  GraphQLSkipDirective,
  getDirectiveValues,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
} from "graphql";

/** What a selection depends on. The variables count only in `@skip` and `@include`. */
export type Scope = {
  schema: GraphQLSchema;
  fragments: Record<string, FragmentDefinitionNode>;
  variableValues: Record<string, unknown>;
};

/** The fields that `owners` select of a type, by their key in the response: the specification's CollectFields. */
export function selectedFields(
  { schema, fragments, variableValues }: Scope,
  type: GraphQLObjectType,
  owners: readonly { selectionSet?: SelectionSetNode | undefined }[],
): Map<string, FieldNode[]> {
  const fields = new Map<string, FieldNode[]>();
  const spread = new Set<string>();
  const add = (node: SelectionNode): void => {
    if (node.kind === Kind.FRAGMENT_SPREAD && spread.has(node.name.value)) return;
    if (getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if === true) return;
    if (getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if === false) return;
    if (node.kind === Kind.FIELD) {
      const key = (node.alias ?? node.name).value;
      fields.set(key, [...(fields.get(key) ?? []), node]);
      return;
    }
    if (node.kind === Kind.FRAGMENT_SPREAD) spread.add(node.name.value);
    const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value];
    const condition = fragment?.typeCondition ? schema.getType(fragment.typeCondition.name.value) : type;
    if (doTypesOverlap(schema, condition as GraphQLCompositeType, type)) fragment?.selectionSet.selections.forEach(add);
  };
  for (const { selectionSet } of owners) selectionSet?.selections.forEach(add);
  return fields;
}
