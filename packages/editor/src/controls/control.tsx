import type { ComponentChildren, JSX } from "preact";
import type { Field } from "../fields/field.js";
import { listOf, recordOf, same, toEntry } from "../fields/values.js";
import { type ControlProps, controlId, Marks, Notes } from "./frame.js";
import { ChoiceControl, InstantControl, SwitchControl, TextControl, TypedControl } from "./scalars.js";

const TYPES = {
  int: "number",
  safeInt: "number",
  float: "number",
  date: "date",
  time: "time",
  naiveDateTime: "datetime-local",
} as const;

/** The control that fits a field. */
export function Control(props: ControlProps): JSX.Element {
  const { kind, item, choices } = props.field;
  if (item) return <ListControl {...props} item={item} />;
  if (kind === "group") return <GroupControl {...props} />;
  if (kind === "boolean") return <SwitchControl {...props} />;
  if (kind === "instant") return <InstantControl {...props} />;
  if (kind in TYPES) return <TypedControl {...props} type={TYPES[kind as keyof typeof TYPES]} />;
  return choices ? <ChoiceControl {...props} /> : <TextControl {...props} />;
}

/** Moves the focus to the control at a path, or the first inside it, once it is on the page. */
export function focusControl(path: string[]): void {
  const from = document.activeElement;
  setTimeout(() => {
    // The writer has gone on to something else.
    if (document.activeElement !== from && document.activeElement !== document.body) return;
    const ids = path.map((_, index) => controlId(path.slice(0, path.length - index)));
    const element = ids.map((id) => document.getElementById(id)).find(Boolean);
    element?.closest("details")?.setAttribute("open", "");
    (element?.querySelector<HTMLElement>("input, textarea, select, button") ?? element)?.focus();
  });
}

function GroupControl(props: ControlProps): JSX.Element {
  const { field, path, errors, onChange } = props;
  const entry = recordOf(props.entry);
  const empty = toEntry(field, null);
  const clear = (): void => {
    onChange(empty);
    focusControl(path);
  };
  return (
    <Fieldset {...props}>
      {field.members.map((member) => (
        <Control
          key={member.name}
          field={member}
          path={[...path, member.name]}
          entry={entry[member.name] ?? toEntry(member, null)}
          errors={errors}
          onChange={(next) => onChange({ ...entry, [member.name]: next })}
        />
      ))}
      {!field.required && !same(entry, empty) && (
        <button type="button" class="link" onClick={clear}>
          Clear {field.label}
        </button>
      )}
    </Fieldset>
  );
}

function ListControl(props: ControlProps & { item: Field }): JSX.Element {
  const { field, item, path, errors, onChange } = props;
  const items = listOf(props.entry);
  const change = (next: unknown[], focused: number): void => {
    // An optional list may have a least length, so emptying it clears it.
    onChange(next.length > 0 || field.default !== undefined ? next : null);
    focusControl([...path, String(focused)]);
  };
  return (
    <Fieldset {...props}>
      {items.map((entry, index) => (
        <div key={index} class="item">
          <Control
            field={{ ...item, label: `${field.label} ${index + 1}` }}
            path={[...path, String(index)]}
            entry={entry}
            errors={errors}
            onChange={(next) => onChange(items.with(index, next))}
          />
          <button
            type="button"
            class="quiet remove"
            aria-label={`Remove ${field.label} ${index + 1}`}
            onClick={() => change(items.toSpliced(index, 1), Math.max(0, index - 1))}
          >
            ×
          </button>
        </div>
      ))}
      <button type="button" class="link" onClick={() => change([...items, toEntry(item, null)], items.length)}>
        Add to {field.label}
      </button>
    </Fieldset>
  );
}

function Fieldset(props: ControlProps & { children: ComponentChildren }): JSX.Element {
  const id = controlId(props.path);
  return (
    <fieldset id={id} class={`field ${props.field.kind}`} aria-describedby={`${id}-notes`}>
      <legend>{props.field.label}</legend>
      <Marks field={props.field} />
      <div class="members">{props.children}</div>
      <Notes {...props} below={false} />
    </fieldset>
  );
}
