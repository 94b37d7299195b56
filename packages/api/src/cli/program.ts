import { Command } from "commander";
import { VERSION } from "../version.js";
import type { Flags } from "./flags.js";
import { checkFlags, configFlag, ruleSettings, serverSettings, storeSettings } from "./settings.js";
import { exportFlags, importFlags } from "./transfer/flags.js";

const VARIABLES = "Each setting is an environment variable too: --pool-size is COPYDESK_POOL_SIZE.";

/** The command line. Each command's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command("copydesk")
    .description("An article server with GraphQL and REST, on SQLite or PostgreSQL.")
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError("Run copydesk --help for the commands.")
    .addHelpText("after", "\nExamples:\n  copydesk serve\n  copydesk import _posts\n  copydesk import --help");

  const command = (
    usage: string,
    description: string,
    groups: Record<string, Flags<unknown>[]>,
    examples: string[],
  ): Command => {
    const added = program.command(usage).description(description);
    for (const [heading, flags] of Object.entries({ ...groups, Settings: [configFlag, ...(groups.Settings ?? [])] })) {
      for (const option of flags.flatMap((group) => group.options())) added.addOption(option.helpGroup(`${heading}:`));
    }
    const notes = groups.Settings ? `\n${VARIABLES}\n` : "";
    return added
      .showHelpAfterError(`Run copydesk ${added.name()} --help for its flags and examples.`)
      .addHelpText("after", `${notes}\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`);
  };

  command("serve", "Serve GraphQL and REST.", { Settings: [serverSettings, storeSettings, ruleSettings] }, [
    "copydesk serve --database blog.db --port 8080",
    "COPYDESK_TOKEN=$(openssl rand -hex 32) copydesk serve --host 0.0.0.0",
  ]).action(async (given) => (await import("./serve.js")).serve(given));

  command(
    "import <paths...>",
    "Import Markdown, CSV, JSON, WordPress or Ghost from files, folders or - (standard input).",
    { Options: [importFlags], Settings: [storeSettings, ruleSettings] },
    [
      "copydesk import _posts --dry-run",
      "copydesk import wordpress.xml",
      "copydesk import news.csv --map title=Headline --date-order dmy",
    ],
  ).action(async (paths, given) => (await import("./transfer/import.js")).runImport(paths, given));

  command(
    "export",
    "Write every article to standard output, oldest first.",
    { Options: [exportFlags], Settings: [storeSettings] },
    [
      "copydesk export > articles.jsonl",
      "copydesk export --format markdown --out posts",
      "copydesk export --format redirects --to '/blog/:slug' > _redirects",
    ],
  ).action(async (given) => (await import("./transfer/export.js")).runExport(given));

  command("backup <file>", "Copy a SQLite database, also while it is in use.", { Settings: [storeSettings] }, [
    "copydesk backup blog-monday.db --database blog.db",
  ]).action(async (file, given) => (await import("./backup.js")).backUp(file, given));

  command(
    "webhooks",
    "Show each webhook's backlog and last error.",
    { Options: [checkFlags], Settings: [storeSettings] },
    ["copydesk webhooks"],
  ).action(async (given) => (await import("./webhooks.js")).showWebhooks(given));

  command("schema", "Print the GraphQL schema.", {}, ["copydesk schema > schema.graphql"]).action(async (given) =>
    (await import("./schema.js")).printSchemaOf(given),
  );

  command("init", "Write a config file to start from.", {}, ["copydesk init"]).action(async (given) =>
    (await import("./init.js")).init(given),
  );

  command(
    "check",
    "List the stored values and articles that do not suit the config.",
    { Options: [checkFlags], Settings: [storeSettings, ruleSettings] },
    ["copydesk check", "copydesk check --config next.config.ts --json"],
  ).action(async (given) => (await import("./check.js")).check(given));

  command(
    "move-field <from> <to>",
    "Move values from a former field, or from metadata.KEY, into a declared one.",
    { Settings: [storeSettings, ruleSettings] },
    ["copydesk move-field teaser summary", "copydesk move-field metadata.stars rating"],
  ).action(async (from, to, given) => (await import("./move-field.js")).moveField(from, to, given));

  return program;
}
