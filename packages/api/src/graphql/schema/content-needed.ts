import {
  type GraphQLNamedType,
  type GraphQLResolveInfo,
  getNamedType,
  isObjectType,
  Kind,
  type SelectionSetNode,
} from "graphql";

/** Marks a field that does not look at an article's content. */
export const WITHOUT_CONTENT = { extensions: { copydeskContent: "no" } } as const;

/** Marks a field that only hands articles on to those selected under it. */
export const HANDS_ON = { extensions: { copydeskContent: "below" } } as const;

/** Whether anything selected under a field may look at the content. A user's own resolver is taken to. */
export function needsContent({ fieldNodes, returnType, fragments }: GraphQLResolveInfo): boolean {
  const needs = (type: GraphQLNamedType, set: SelectionSetNode | undefined): boolean =>
    (set?.selections ?? []).some((selection) => {
      if (selection.kind === Kind.FRAGMENT_SPREAD) return needs(type, fragments[selection.name.value]?.selectionSet);
      if (selection.kind === Kind.INLINE_FRAGMENT) return needs(type, selection.selectionSet);
      if (selection.name.value === "__typename") return false;
      const field = isObjectType(type) ? type.getFields()[selection.name.value] : undefined;
      const mark = field?.extensions.copydeskContent;
      return field && mark === "below" ? needs(getNamedType(field.type), selection.selectionSet) : mark !== "no";
    });
  return fieldNodes.some(({ selectionSet }) => needs(getNamedType(returnType), selectionSet));
}
