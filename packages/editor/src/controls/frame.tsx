import type { ComponentChildren, JSX } from "preact";
import type { Field } from "../fields/field.js";
import type { UserError } from "../fields/values.js";

/** What every control gets. `errors` are the whole article's. */
export type ControlProps = {
  field: Field;
  path: string[];
  entry: unknown;
  errors: UserError[];
  onChange(entry: unknown): void;
};

/** The attributes that tie a control to its label and its notes. */
export type Ties = { id: string; "aria-describedby": string; "aria-invalid": boolean; "aria-required": boolean };

const MAX_COUNTED = 5000;
const graphemes = new Intl.Segmenter();

/** The id of the control at a path. */
export function controlId(path: string[]): string {
  return ["field", ...path].join("-");
}

/** The errors that a control shows: its own and, unless it has controls inside it, those below it. */
function errorsAt({ path, errors }: Pick<ControlProps, "path" | "errors">, below = true): UserError[] {
  return errors.filter(
    ({ field }) => path.every((part, index) => field[index] === part) && (below || field.length === path.length),
  );
}

/** A control's ties. */
export function tiesOf(props: ControlProps): Ties {
  const id = controlId(props.path);
  const invalid = errorsAt(props).length > 0;
  return { id, "aria-describedby": `${id}-notes`, "aria-invalid": invalid, "aria-required": props.field.required };
}

/** A label, a control, and its notes. */
export function Frame(props: ControlProps & { children: ComponentChildren; hint?: ComponentChildren }): JSX.Element {
  const { field, path, children } = props;
  return (
    <div class={`field ${field.kind}`}>
      <label for={controlId(path)}>{field.label}</label>
      <Marks field={field} />
      {children}
      <Notes {...props} />
    </div>
  );
}

/** Says that a field is private, or must be filled in. */
export function Marks({ field }: { field: Field }): JSX.Element {
  const required = field.own && field.required && field.kind !== "boolean";
  return <span class="marks">{[required && "Required", field.private && "Private"].filter(Boolean).join(" · ")}</span>;
}

/** A control's errors, its description and the characters left. */
export function Notes(props: ControlProps & { hint?: ComponentChildren; below?: boolean }): JSX.Element {
  const { field, path, entry, hint, below } = props;
  const left = typeof entry === "string" && entry !== "" ? charactersLeft(entry, field) : undefined;
  return (
    <div class="notes" id={`${controlId(path)}-notes`}>
      <div>
        <div aria-live="polite">
          {errorsAt(props, below).map(({ field: at, message }) => (
            <p key={at.join()} class="error">
              {field.label} {at.length > path.length && field.item && `(number ${Number(at[path.length]) + 1}) `}
              {message}
            </p>
          ))}
        </div>
        {field.description && <p>{field.description}</p>}
        {hint && <p>{hint}</p>}
      </div>
      {left !== undefined && (
        <p class={left < 0 ? "count error" : "count"}>{left < 0 ? `${-left} over` : `${left} left`}</p>
      )}
    </div>
  );
}

function charactersLeft(text: string, { maxLength = Infinity, format }: Field): number | undefined {
  if (format === "locale" || maxLength > MAX_COUNTED || text.length > 4 * MAX_COUNTED) return undefined;
  return maxLength - [...graphemes.segment(text)].length;
}
