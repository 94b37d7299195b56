export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Measures each contender once a round, in rotating order, and returns each one's results. */
export async function interleave(rounds, contenders, measure) {
  const names = Object.keys(contenders);
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length];
      results[name].push(await measure(contenders[name]));
    }
  }
  return results;
}

export const whole = (value) => Math.round(value).toLocaleString("en-US");
export const ratio = (a, b) => `${(a / b).toFixed(2)}x`;

/** Prints a Markdown table. */
export function table(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}
