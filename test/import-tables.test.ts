import { Readable } from "node:stream";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decode } from "../packages/api/src/transfer/text/decode.js";
import { withUnixLines } from "../packages/api/src/transfer/text/lines.js";
import { importFiles } from "./support/importing.js";

const CONTENT = 'It costs 5 €; she said “no”, then "yes".\nSecond line.';
const HEADER = ["title", "content", "date", "tags", "author"];
const ROWS = [
  ["Café à Zürich", CONTENT, "2020-03-25", "food, travel", "Desk"],
  ["Plain", "Text.", "", "", ""],
];
const table = (rows, delimiter = ",") =>
  rows
    .map(
      (row) =>
        `${row.map((cell) => (/[",;\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(delimiter)}\n`,
    )
    .join("");
const objects = ROWS.map((row) => Object.fromEntries(HEADER.map((name, index) => [name, row[index] || undefined])));
const csv = table([HEADER, ...ROWS]);
const jsonl = objects.map((object) => `${JSON.stringify(object)}\n`).join("");
const markdown = `---\ntitle: Café à Zürich\nslug: cafe-a-zurich\ndate: 2020-03-25\ntags: food, travel\nauthor: Desk\n---\n${CONTENT}`;

const EXPECTED = [
  {
    title: "Café à Zürich",
    slug: "cafe-a-zurich",
    content: CONTENT,
    publishedAt: "2020-03-25T00:00:00.000000Z",
    tags: ["food", "travel"],
    metadata: { author: "Desk" },
  },
  { title: "Plain", slug: "plain", content: "Text.", publishedAt: null, tags: [], metadata: {} },
];

async function expectClean(name, bytes, options = {}) {
  const { articles, rejected, notices } = await importFiles({ [name]: bytes }, options);
  const picked = articles.map(({ title, slug, content, publishedAt, tags, metadata }) => ({
    title,
    slug,
    content,
    publishedAt,
    tags,
    metadata,
  }));
  expect({ picked, rejected }).toEqual({ picked: EXPECTED.slice(0, name.endsWith(".md") ? 1 : 2), rejected: [] });
  return notices;
}

describe.each([
  ["a.csv", csv],
  ["a.jsonl", jsonl],
  ["a.json", JSON.stringify(objects, null, 2)],
  ["a.md", markdown],
])("%s", (name, text) => {
  test.each([
    ["utf-8", false, false],
    ["utf-8", true, false],
    ["utf-16le", true, false],
    ["utf-16be", true, false],
    ["utf-16le", false, true],
    ["utf-16be", false, true],
    ["windows-1252", false, true],
  ])("in %s, byte-order mark %s, with any line ending", async (encoding, addBOM, guessed) => {
    for (const ending of ["\n", "\r\n", "\r"]) {
      const notices = await expectClean(name, iconv.encode(text.replaceAll("\n", ending), encoding, { addBOM }));
      expect(notices).toEqual(guessed ? [expect.stringContaining(`read as ${encoding}`)] : []);
    }
  });
});

test.each([
  ["semicolons", table([HEADER, ...ROWS], ";")],
  ["tabs", table([HEADER, ...ROWS], "\t")],
  ["other header spellings", table([[" TITLE ", "Body", "Pub Date", "Categories", "author "], ...ROWS])],
  [
    "a title and empty rows",
    `sep=;\nOur posts, 2020;;;;\n\n${table([HEADER, ["", "", "", "", ""], ROWS[0], [], HEADER, ROWS[1]], ";")}\n\n`,
  ],
  ["empty columns", table([HEADER, ...ROWS].map((row) => ["", ...row, "", ""]))],
  ["a written date", csv.replace("2020-03-25", "25.03.2020")],
  ["spaces after the separators", table([HEADER, ...ROWS], ", ")],
  ["no last line ending", csv.trimEnd()],
  ["JSON on one line", JSON.stringify(objects)],
  ["pretty objects in a row", objects.map((object) => JSON.stringify(object, null, 1)).join("\n")],
])("a file with %s gives the same articles, whatever its name", async (_, text) => {
  expect(await expectClean("upload.txt", text)).toEqual([]);
});

test("characters and line endings survive any chunking", async () => {
  const text = `${"a".repeat(70)}é€\r\n𠀀\ufffd\r\n`;
  for (const encoding of ["utf-8", "utf-16le"]) {
    const bytes = Readable.from([...iconv.encode(text, encoding)].map((byte) => Buffer.of(byte)));
    expect((await Readable.from(withUnixLines(decode(bytes, { onGuess: () => undefined }))).toArray()).join("")).toBe(
      text.replaceAll("\r", ""),
    );
  }
});

test("--map names columns, and the ones it displaces are kept", async () => {
  const text = "Headline,Story,Title,When\nHi,Text.,Dr,1706818415865\n";
  const options = { map: ["title=headline", "body=Story", "published_at=When"], timeUnit: "millisecond" };
  expect((await importFiles({ "a.csv": text }, options)).articles).toMatchObject([
    { title: "Hi", publishedAt: "2024-02-01T20:13:35.865000Z", metadata: { Title: "Dr" } },
  ]);
  expect((await importFiles({ "a.csv": text })).rejected).toEqual([expect.stringMatching(/Headline, Story.*--map/)]);
  expect((await importFiles({ "a.csv": csv }, { map: ["date=Wehn"] })).rejected).toEqual([
    expect.stringContaining('no column "Wehn"'),
  ]);
});

test("a record with no title names --map", async () => {
  expect((await importFiles({ "a.jsonl": '{"headline":"A","content":"Text."}' })).rejected).toEqual([
    "a.jsonl:1 title is required; if it has another name, use --map title=NAME",
  ]);
});

test("what is ambiguous names the flag that settles it", async () => {
  const dated = { "a.csv": "title,content,date\nA,Text.,03/04/2020\nB,Text.,1706818415865\n" };
  expect((await importFiles(dated)).rejected).toEqual([
    expect.stringMatching(/^a.csv:2 .*--date-order/),
    expect.stringContaining("--time-unit millisecond"),
  ]);
  expect((await importFiles(dated, { dateOrder: "dmy" })).articles[0].publishedAt).toBe("2020-04-03T00:00:00.000000Z");
  for (const [title, encoding] of [
    ["Привет, мир", "windows-1251"],
    ["今日のニュースです", "shift_jis"],
    ["今天的新闻报道很重要", "gbk"],
  ]) {
    const files = { "a.csv": iconv.encode(`title;content\n${title};${title}\n`, encoding) };
    expect((await importFiles(files)).rejected).toEqual([expect.stringContaining("--encoding")]);
    expect((await importFiles(files, { encoding })).titles).toEqual([title]);
  }
});

const huge = "x".repeat(9 * 1024 * 1024);
const record = (title) => JSON.stringify({ title, content: "Text." });

test.each([
  ["a.csv", 'title,content\nA,"two\nlines"\n,Text.\nB,Text.', "a.csv:4 title is required"],
  ["a.csv", "title,content\nA,Text.\nC,one, two\nB,Text.", "a.csv:3 has 3 cells and the header 2"],
  ["a.csv", 'title,content\nA,Text.\nC,"say "hi" now"\nB,Text.', "a.csv:3 has a quote inside"],
  ["a.csv", `title,content\nA,Text.\nC,"${huge}\n"\nB,Text.`, "a.csv:3 is over the limit"],
  [
    "a.csv",
    Buffer.from("title,content\nA,\xc3\xa9\nC,\xff\nB,Text.", "latin1"),
    "a.csv:3 has bytes that are not valid",
  ],
  ["a.csv", 'title,content\nA,Text.\nB,Text.\n"C,Text.', "a.csv:4 has a quote here that is not closed"],
  ["a.jsonl", `${record("A")}\n{"title": "C\n\n${record("B")}`, "a.jsonl:2 is not valid JSON"],
  ["a.jsonl", `{"title":\n${record("A")}\n${record("B")}`, "a.jsonl:1 is not valid JSON"],
  ["a.jsonl", `[1]\n${record("A")}\n${record("B")}`, "a.jsonl:1 must be a JSON object"],
  ["a.jsonl", `${record("A")}\n${record(huge)}\n${record("B")}`, "a.jsonl:2 is over the limit"],
  ["a.jsonl", `${record("A")}\n{"copydesk":3}\n${record("B")}`, "a.jsonl:2 is in export format 3"],
  ["a.json", `// Exported\n[\n${record("A")},\n${record("B")}]`, "a.json:1 is not valid JSON"],
  ["a.json", `[${record("A")},\n{"title": C},\n${record("B")}]`, "a.json:2 is not valid JSON"],
  ["a.json", `[${record("A")},\n${record("B")},\nnull]`, "a.json:3 must be a JSON object"],
  ["a.json", `[${record("A")},\n${record(huge)},\n${record("B")}]`, "a.json:2 is over the limit"],
  ["a.json", `[${record("A")},\n${record("B")},\n{"title":`, "a.json:3 ends inside the record"],
  [
    "a.csv",
    'title,content\nA,Text.\nB,Text.\nC,"never closed\nD,Text.\n',
    "a.csv:4 has a quote here that is not closed",
  ],
  [
    "a.csv",
    'title,content\nA,Text.\nB,Text.\nC,"never closed\nD,"Text."\n',
    "a.csv:4 has a quote here that is not closed",
  ],
])("%#: a bad record in %s is reported with its line, and the others go in", async (name, text, message) => {
  expect(await importFiles({ [name]: text })).toMatchObject({
    titles: ["A", "B"],
    rejected: [expect.stringContaining(message)],
  });
});

test("a quote that is only text stays text", async () => {
  const files = { "a.csv": 'title,content\n12" vinyl,"a, b"\n', "b.tsv": 'title\tcontent\n"Hello" again\tText.\n' };
  expect((await importFiles(files)).titles).toEqual(['12" vinyl', '"Hello" again']);
});

test("JSON numbers keep their digits", async () => {
  const { articles } = await importFiles(
    { "a.jsonl": '{"title":1.10,"body":"1 true","date":1706818415123456789,"id":12345678901234567890,"n":2}' },
    { timeUnit: "nanosecond" },
  );
  expect(articles).toMatchObject([
    {
      title: "1.10",
      content: "1 true",
      publishedAt: "2024-02-01T20:13:35.123456Z",
      metadata: { id: "12345678901234567890", n: 2 },
    },
  ]);
});

test("a workbook and a wrapped list are named as such", async () => {
  const { rejected } = await importFiles({ "a.xlsx": "PK\x03\x04....", "a.json": `{"posts":[${record("A")}]}` });
  expect(rejected).toEqual([
    expect.stringContaining("save a spreadsheet as CSV"),
    expect.stringContaining('a list under "posts"'),
  ]);
});

test("a file with no record is announced", async () => {
  const { notices } = await importFiles({ "a.csv": "title,content\n", "b.jsonl": "" });
  expect(notices).toEqual(["a.csv: holds no record.", "b.jsonl: is empty."]);
  expect((await importFiles({ "a.md": "\ufeff\n" })).rejected).toEqual(["a.md:1 is empty"]);
});

test.each(["Grüße, „viel Spaß“", "«\u00a0Un été\u00a0»", "“CAFÉ” or CAFÉ’S"])(
  "%s in Windows-1252 is not taken for UTF-8",
  async (title) => {
    const { articles } = await importFiles({ "a.csv": iconv.encode(`title;content\nA;${title}\n`, "windows-1252") });
    expect(articles).toMatchObject([{ content: title }]);
  },
);

test("a quoted cell that may have swallowed rows is announced", async () => {
  const { notices } = await importFiles({ "a.tsv": 'title\tcontent\nA\t"Hello\nB\tIt is 12"\n' });
  expect(notices).toEqual([expect.stringContaining("line 2 has a quoted cell with lines that look like rows")]);
});
