import type { ValueType } from "@copydesk/core/articles";
import { type DateOrder, respellDate } from "@copydesk/core/time";
import { fromCell, fromJson, itemsIn } from "./cells.js";
import { asWritten, type Entry, isMapping, keyOf } from "./record.js";

/** An entry's value in the shape that a field of this type takes. It checks nothing: the core does. */
export function valueFor(type: ValueType, entry: Entry, dateOrder: DateOrder | undefined): unknown {
  const { name, value } = entry;
  const parsed = typeof value === "string" ? fromJson(value) : undefined;
  const part = (inner: ValueType, key: string | number, item: unknown): unknown => {
    const written = (): unknown => (asWritten(entry) as Record<string, unknown>)[key];
    return item === null ? null : valueFor(inner, { name, value: item, ...(entry.written && { written }) }, dateOrder);
  };

  switch (type.kind) {
    case "list": {
      const list = parsed ?? value;
      if (Array.isArray(list)) return list.map((item, index) => part(type.item, index, item));
      return isMapping(list)
        ? list
        : itemsIn(asWritten(entry)).map((item) => valueFor(type.item, { name, value: item }, dateOrder));
    }
    case "group": {
      const group = parsed ?? value;
      if (!isMapping(group)) return group;
      const members = Object.entries(group).map(([key, item]) => {
        const member =
          type.members.find(({ name }) => name === key) ?? type.members.find(({ name }) => keyOf(name) === keyOf(key));
        return member ? [member.name, part(member.type, key, item)] : [key, item];
      });
      return Object.fromEntries(members);
    }
    case "json":
    case "jsonObject":
      return entry.cell && typeof value === "string" ? fromCell(value, type) : value;
    case "instant":
    case "date":
    case "naiveDateTime": {
      const written = asWritten(entry);
      const iso = typeof written === "string" ? respellDate(written, { dateOrder }) : undefined;
      return iso?.ok ? iso.value : value;
    }
    case "int":
    case "safeInt":
    case "float":
    case "boolean":
      return value;
    case "choice": {
      // An export quotes a text that would pass for a number.
      const read = entry.cell && typeof value === "string" ? fromCell(value, type) : undefined;
      return typeof read === "string" ? read : asWritten(entry);
    }
    default:
      return asWritten(entry);
  }
}
