import { startPostgres } from "./postgres.js";

// The collation and the zone are far from bytewise and UTC, so that nothing can lean on them.
export default async function setUp(project) {
  const cluster = await startPostgres({
    initdb: ["--locale-provider=icu", "--icu-locale=da"],
    settings: { timezone: "Asia/Kathmandu" },
  });
  project.provide("postgresUrl", cluster.url);
  return cluster.remove;
}
