import { appendFileSync, openSync, statSync } from "node:fs";
import { join } from "node:path";
import { COPYDESK, folder, launch } from "./processes.js";
import { interleave, median, ratio, table, whole } from "./report.js";
import { recordOf } from "./workload.js";

const SIZES = [10_000, 100_000];
const WXR_BYTES = 500e6;

/** The time and the peak memory of `copydesk import` and `copydesk export`, start-up included. */
export async function transfer() {
  for (const size of SIZES) {
    for (let from = 0; from < size; from += 1000) {
      const lines = Array.from({ length: 1000 }, (_, index) => `${JSON.stringify(recordOf(from + index))}\n`);
      appendFileSync(join(folder, `${size}.jsonl`), lines.join(""));
    }
  }
  let run = 0;
  const results = await interleave(3, Object.fromEntries(SIZES.map((size) => [size, size])), async (size) => {
    const database = ["--database", join(folder, `transfer-${run++}.db`)];
    return {
      import: await measure(["import", join(folder, `${size}.jsonl`), ...database]),
      export: await measure(["export", ...database]),
    };
  });
  const rows = ["import", "export"].map((command) => {
    const [small, large] = SIZES.map((size) => median(results[size].map((result) => result[command].seconds)));
    const peak = Math.max(
      ...Object.values(results)
        .flat()
        .map((result) => result[command].peak),
    );
    return [command, small.toFixed(2), large.toFixed(2), ratio(large, small), whole(peak)];
  });
  table(
    "Import and export",
    ["Command", ...SIZES.map((size) => `Seconds for ${whole(size)}`), "Ratio", "Peak MB"],
    rows,
  );
  await wordpress();
}

/** One import of a large WordPress export. Each post has a comment, and an image that comes after it. */
async function wordpress() {
  const file = join(folder, "wordpress.xml");
  const element = (name, text) => `<${name}><![CDATA[${text}]]></${name}>\n`;
  const elements = (values) =>
    Object.entries(values)
      .map(([name, text]) => element(name, text))
      .join("");
  const itemsOf = (index) => {
    const { title, content, tags = [] } = recordOf(index);
    const post = elements({
      title,
      link: `https://example.com/2020/03/post-${index}/`,
      "content:encoded": `It’s post ${index}.${`\n\n${content}`.repeat(Math.ceil(8000 / content.length))}`,
      "wp:post_id": 2 * index,
      "wp:post_date_gmt": "2020-03-04 09:30:00",
      "wp:post_name": `post-${index}`,
      "wp:status": "publish",
      "wp:post_type": "post",
    });
    const meta = elements({ "wp:meta_key": "_thumbnail_id", "wp:meta_value": 2 * index + 1 });
    const image = elements({
      "wp:post_id": 2 * index + 1,
      "wp:post_type": "attachment",
      "wp:attachment_url": `https://example.com/wp-content/uploads/2020/03/${index}.jpg`,
    });
    const rest = `<wp:postmeta>${meta}</wp:postmeta><wp:comment>${element("wp:comment_content", content)}</wp:comment>`;
    return `<item>${post}${tags.map((tag) => element("category", tag)).join("")}${rest}</item>\n<item>${image}</item>\n`;
  };
  appendFileSync(file, '<?xml version="1.0" encoding="UTF-8"?>\n<rss><channel>\n');
  let posts = 0;
  while (statSync(file).size < WXR_BYTES)
    appendFileSync(file, Array.from({ length: 100 }, () => itemsOf(posts++)).join(""));
  appendFileSync(file, "</channel></rss>\n");
  const { seconds, peak } = await measure(["import", file, "--database", join(folder, "wordpress.db")]);
  table(
    "Import of a WordPress export",
    ["MB", "Posts", "Seconds", "Peak MB"],
    [[whole(statSync(file).size / 1e6), whole(posts), seconds.toFixed(1), whole(peak)]],
  );
}

async function measure(args) {
  const started = performance.now();
  const { child, exited } = launch([COPYDESK, ...args], {
    stdout: openSync(join(folder, "output"), "w"),
    probed: true,
  });
  let peak;
  child.on("message", (message) => {
    peak = message.peak;
  });
  const [status] = await exited;
  if (status !== 0) throw new Error(`copydesk ${args[0]} failed`);
  return { seconds: (performance.now() - started) / 1000, peak };
}
