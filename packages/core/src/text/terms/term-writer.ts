import { type Analyzer, GAP } from "./analyzer.js";
import { placeReader } from "./words.js";

/** Writes what `wordReader` would give for some texts as the index keeps it: terms with spaces between them. */
export type TermWriter = {
  /** Starts a text, and gives the function that takes its pieces. No phrase runs from one text into the next. */
  open(): (piece: string) => void;
  /** The terms since the last call, and how many they are. */
  take(): { terms: string; count: number };
  /** Each spelling that a term does not tell, once. */
  spelt(): { terms: string; count: number };
};

// A map of strings misses the processor's cache several times a word, which was most of the time of indexing.
// Here a word, its term and its spelling lie side by side: three lengths, the spelling's number, then the three.
type Table = { slots: Int32Array; cells: Uint16Array; size: number; spellings: Map<string, number> };

const SLOTS = 2 ** 17;
const PROBES = 4;
const HEAD = 5;
const MAX_CELLS = 2 ** 21;
const MAX_WORD = 1000;
const SPACE = 32;

const tables = new WeakMap<Analyzer, Table>();
const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

// A word that opens a sentence shares its entry.
function keyAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code >= 65 && code <= 90 ? code + 32 : code;
}

function tableOf(analyzer: Analyzer): Table {
  let table = tables.get(analyzer);
  if (!table || table.size > MAX_CELLS) {
    table = { slots: new Int32Array(SLOTS), cells: new Uint16Array(4096), size: 1, spellings: new Map() };
    tables.set(analyzer, table);
  }
  return table;
}

function append(table: Table, analyzer: Analyzer, word: string): number {
  const { term, spelt = "" } = analyzer.read(word);
  const key = word.length > MAX_WORD ? [] : Array.from({ length: word.length }, (_, index) => keyAt(word, index));
  const [termBytes, speltBytes] = [encoder.encode(term), encoder.encode(spelt)];
  // Decoded again, it is no slice, which would keep its whole article in memory.
  if (!table.spellings.has(spelt)) table.spellings.set(decoder.decode(speltBytes), table.spellings.size);
  const number = table.spellings.get(spelt) as number;
  const entry = [
    key.length,
    termBytes.length,
    speltBytes.length,
    number >>> 16,
    number,
    ...key,
    ...termBytes,
    ...speltBytes,
  ];

  const at = table.size;
  table.size += entry.length;
  if (table.size > table.cells.length) {
    const larger = new Uint16Array(2 * table.size);
    larger.set(table.cells);
    table.cells = larger;
  }
  table.cells.set(entry, at);
  return at;
}

/** Where the entry of the word between two places starts. */
function entryOf(table: Table, analyzer: Analyzer, text: string, start: number, end: number): number {
  const { slots, cells } = table;
  let hash = 0;
  for (let index = start; index < end; index++) hash = Math.imul(hash ^ keyAt(text, index), 0x9e3779b1);
  let slot = hash >>> 15;
  for (let probe = 1; ; probe++, slot = (slot + 1) % SLOTS) {
    const at = slots[slot] as number;
    let index = start;
    if (cells[at] === end - start)
      while (index < end && cells[at + HEAD + index - start] === keyAt(text, index)) index++;
    if (index === end) return at;
    if (at === 0 || probe === PROBES) break;
  }
  slots[slot] = append(table, analyzer, text.slice(start, end));
  return slots[slot] as number;
}

class Terms {
  #bytes = new Uint8Array(2048);
  #size = 0;
  count = 0;

  add(cells: Uint16Array, from: number, length: number): void {
    if (this.#size + length >= this.#bytes.length) {
      const larger = new Uint8Array(2 * (this.#size + length));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    const bytes = this.#bytes;
    let size = this.#size;
    if (this.count++ > 0) bytes[size++] = SPACE;
    for (let index = from; index < from + length; index++) bytes[size++] = cells[index] as number;
    this.#size = size;
  }

  take(): { terms: string; count: number } {
    const taken = { terms: decoder.decode(this.#bytes.subarray(0, this.#size)), count: this.count };
    [this.#size, this.count] = [0, 0];
    return taken;
  }
}

const GAP_CELLS = Uint16Array.of(GAP.charCodeAt(0));

/** A writer for one part of an article. */
export function termWriter(analyzer: Analyzer): TermWriter {
  const table = tableOf(analyzer);
  const [terms, spelt] = [new Terms(), new Terms()];
  const seen = new Set<number>();
  const gap = (): void => terms.add(GAP_CELLS, 0, GAP_CELLS.length);

  function word(text: string, start: number, end: number): void {
    const at = entryOf(table, analyzer, text, start, end);
    const { cells } = table;
    const termAt = at + HEAD + (cells[at] as number);
    const [termLength, speltLength] = [cells[at + 1] as number, cells[at + 2] as number];
    terms.add(cells, termAt, termLength);
    const number = ((cells[at + 3] as number) << 16) | (cells[at + 4] as number);
    if (speltLength > 0 && seen.size < seen.add(number).size) spelt.add(cells, termAt + termLength, speltLength);
  }

  return {
    open() {
      if (terms.count > 0) gap();
      return placeReader(word, gap);
    },
    take: () => terms.take(),
    spelt: () => spelt.take(),
  };
}
