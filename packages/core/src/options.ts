/** Throws on a misspelt option, which would otherwise switch a rule off unnoticed. */
export function checkOptions(owner: string, options: object, known: readonly string[]): void {
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) {
      throw new TypeError(`${owner}: unknown option "${name}"; it takes ${known.join(", ")}`);
    }
  }
}

/** Throws unless the option is absent or one of `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value as string)) {
    throw new TypeError(`${name} must be one of ${choices.join(", ")}`);
  }
}

/** Throws unless the option is absent or a whole number from `least` up. */
export function checkCount(name: string, value: number | undefined, least = 0): void {
  if (value !== undefined && !(Number.isSafeInteger(value) && value >= least)) {
    throw new TypeError(`${name} must be a whole number, ${least} or more`);
  }
}
