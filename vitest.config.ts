import { join } from "node:path";
import { defineConfig } from "vitest/config";

const source = (path: string): string => join(import.meta.dirname, "packages", path, "index.ts");

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@copydesk\/(core|db|api)\/(\w+)$/, replacement: source("$1/src/$2") },
      { find: /^@copydesk\/api$/, replacement: source("api/src") },
      { find: /^copydesk$/, replacement: source("api/src/cli/library") },
      { find: /^copydesk\/(sqlite|postgres)$/, replacement: source("db/src/$1") },
      { find: /^copydesk\/pothos$/, replacement: source("api/src/pothos") },
      { find: /^copydesk\/(\w+)$/, replacement: source("core/src/$1") },
      // Vite would pick graphql's ES build while Yoga and Pothos load the other, and the two do not mix.
      { find: /^graphql$/, replacement: "graphql/index.js" },
    ],
  },
  test: {
    testTimeout: 90_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "main",
          include: ["packages/*/src/**/*.test.ts", "test/*.test.ts"],
          globalSetup: "test/support/postgres-set-up.ts",
          typecheck: {
            enabled: true,
            include: ["packages/*/src/**/*.test-d.ts"],
            tsconfig: "test/tsconfig.types.json",
          },
        },
      },
      { extends: true, test: { name: "browser", include: ["test/browser/*.test.ts"], fileParallelism: false } },
      {
        extends: true,
        test: {
          name: "deployment",
          include: ["test/deployment/*.test.ts"],
          globalSetup: "test/support/postgres-set-up.ts",
        },
      },
      {
        extends: true,
        test: {
          name: "install",
          include: ["test/install/*.test.ts"],
          testTimeout: 1_800_000,
          hookTimeout: 1_800_000,
          fileParallelism: false,
        },
      },
    ],
  },
});
