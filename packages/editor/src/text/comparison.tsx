import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Field, labelOf } from "../fields/field.js";
import { formatTime, isInstant } from "../fields/time.js";
import { listOf, recordOf, same, UNFINISHED, type Values } from "../fields/values.js";
import { compareTexts, type Part } from "./difference.js";

type Side = { name: string; entries: Values };

const FOLD_OVER = 600;

/** The fields in which two versions differ, side by side. */
export function Comparison({ fields, left, right }: { fields: Field[]; left: Side; right: Side }): JSX.Element {
  const names = Object.keys(right.entries).filter((name) => !same(left.entries[name], right.entries[name]));
  if (names.length === 0) return <p class="hint">The two are the same.</p>;
  return (
    <div class="comparison">
      {names.map((name) => {
        const field = fields.find((each) => each.name === name);
        return (
          <table key={name}>
            <caption>{field?.label ?? labelOf(name)}</caption>
            <thead>
              <tr>
                <th scope="col">{left.name}</th>
                <th scope="col">{right.name}</th>
              </tr>
            </thead>
            <Passages left={textOf(field, left.entries[name])} right={textOf(field, right.entries[name])} />
          </table>
        );
      })}
    </div>
  );
}

function Passages({ left, right }: { left: string; right: string }): JSX.Element {
  const passages = useMemo(() => compareTexts(left, right), [left, right]);
  const [whole, setWhole] = useState(false);
  return (
    <tbody>
      {passages.map((passage, index) =>
        whole || passage.changed || (passage.left[0]?.text.length ?? 0) <= FOLD_OVER ? (
          <tr key={index} class={passage.changed ? undefined : "unchanged"}>
            <td>{marked(passage.left, "del")}</td>
            <td>{marked(passage.right, "ins")}</td>
          </tr>
        ) : (
          <tr key={index} class="folded">
            <td colSpan={2}>
              <button type="button" class="quiet" onClick={() => setWhole(true)}>
                Show unchanged text
              </button>
            </td>
          </tr>
        ),
      )}
    </tbody>
  );
}

function marked(parts: Part[], Mark: "del" | "ins"): (JSX.Element | string)[] {
  return parts.map(({ text, changed }, index) => (changed ? <Mark key={index}>{text}</Mark> : text));
}

function textOf(field: Field | undefined, entry: unknown): string {
  if (entry === null || entry === undefined || entry === UNFINISHED) return "";
  if (typeof entry === "boolean") return entry ? "Yes" : "No";
  if (typeof entry === "string") return field?.kind === "instant" && isInstant(entry) ? formatTime(entry) : entry;
  const lines = Array.isArray(entry)
    ? listOf(entry).map((each) => textOf(field?.item, each))
    : Object.entries(recordOf(entry)).map(([name, each]) => {
        const text = textOf(
          field?.members.find((member) => member.name === name),
          each,
        );
        return text && `${labelOf(name)}: ${text}`;
      });
  return lines.filter(Boolean).join("\n");
}
