import type { JSX, TextareaHTMLAttributes } from "preact";
import { instantsAt, isInstant, offsetAt, toClock, zone } from "../fields/time.js";
import { UNFINISHED } from "../fields/values.js";
import { applyShown, withNewlines } from "../text/line-endings.js";
import { type ControlProps, Frame, tiesOf } from "./frame.js";

type AreaProps = TextareaHTMLAttributes<HTMLTextAreaElement> & { text: string; onText(text: string): void };
type InputType = "number" | "date" | "time" | "datetime-local";

/** A text area as tall as its text, which keeps the line endings that it does not touch. */
export function Area({ text, onText, ...attributes }: AreaProps): JSX.Element {
  const shown = withNewlines(text);
  return (
    <div class="area" data-text={shown}>
      <textarea
        rows={1}
        dir="auto"
        {...attributes}
        value={shown}
        onInput={({ currentTarget }) => onText(applyShown(text, currentTarget.value))}
      />
    </div>
  );
}

/** Text, a decimal or JSON. */
export function TextControl(props: ControlProps): JSX.Element {
  const { field, entry, onChange } = props;
  const mode = field.kind === "decimal" ? "decimal" : { uri: "url", url: "url", email: "email" }[field.format ?? ""];
  const text = String(entry ?? "");
  const prose = field.kind === "string" && field.format === undefined;
  return (
    <Frame {...props}>
      {(mode || field.format) && !/[\r\n]/.test(text) ? (
        <input
          {...tiesOf(props)}
          type="text"
          dir="auto"
          inputMode={mode}
          spellcheck={false}
          autocapitalize="off"
          value={text}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
      ) : (
        <Area {...tiesOf(props)} spellcheck={prose} text={text} onText={onChange} />
      )}
    </Frame>
  );
}

/** A switch. */
export function SwitchControl(props: ControlProps): JSX.Element {
  const on = props.entry === true;
  return (
    <Frame {...props}>
      <input
        {...tiesOf(props)}
        type="checkbox"
        role="switch"
        checked={on}
        aria-checked={on}
        onChange={() => props.onChange(!on)}
      />
    </Frame>
  );
}

/** One of a few. */
export function ChoiceControl(props: ControlProps): JSX.Element {
  const { field, entry, onChange } = props;
  const none = field.required || field.default !== undefined ? [] : [""];
  const choices = new Set([...none, ...(field.choices ?? []), String(entry)]);
  return (
    <Frame {...props}>
      <select {...tiesOf(props)} value={String(entry)} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {[...choices].map((choice) => (
          <option key={choice} value={choice}>
            {choice || "None"}
          </option>
        ))}
      </select>
    </Frame>
  );
}

/** A number, or a date or time with no zone. */
export function TypedControl(props: ControlProps & { type: InputType }): JSX.Element {
  const text = String(props.entry);
  // The control cannot show microseconds. They stay in the entry until it is edited.
  const shown = props.type === "number" ? text : text.replace(/\.\d+$/, "").replace(/(?<=\d\d:\d\d):00$/, "");
  return (
    <Frame {...props}>
      <Typed {...props} shown={shown} />
    </Frame>
  );
}

/** An instant, on the clock of the zone that it names. */
export function InstantControl(props: ControlProps): JSX.Element {
  const text = String(props.entry);
  const clock = isInstant(text) ? toClock(text) : text;
  const instants = instantsAt(clock);
  const other = instants.length > 1 ? instants.find((each) => offsetAt(each) !== offsetAt(text)) : undefined;
  const hint = (
    <>
      Time zone: {zone}
      {isInstant(text) && zone !== "UTC" && ` (${offsetAt(text)})`}
      {other && (
        <>
          . The clocks show this time twice.{" "}
          <button type="button" class="link" onClick={() => props.onChange(other)}>
            Use {offsetAt(other)}
          </button>
        </>
      )}
    </>
  );
  const onChange = (typed: unknown): void => props.onChange(instantsAt(String(typed))[0] ?? typed);
  return (
    <Frame {...props} hint={hint}>
      <Typed {...props} type="datetime-local" shown={clock} onChange={onChange} />
    </Frame>
  );
}

function Typed(props: ControlProps & { type: InputType; shown: string }): JSX.Element {
  const { type, shown, field, entry, onChange } = props;
  const read = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void =>
    onChange(input.validity.badInput ? UNFINISHED : input.value);
  // A date that is only begun, or is cleared part by part, fires no input event.
  const settle = (event: { currentTarget: HTMLInputElement }): void => {
    if (event.currentTarget.validity.badInput !== (entry === UNFINISHED)) read(event);
  };
  return (
    <input
      {...tiesOf(props)}
      type={type as "number"}
      step={field.kind === "float" ? "any" : undefined}
      max={{ date: "9999-12-31", "datetime-local": "9999-12-31T23:59" }[type as string]}
      value={entry === UNFINISHED ? "" : shown}
      onInput={read}
      onKeyUp={settle}
      onBlur={settle}
    />
  );
}
