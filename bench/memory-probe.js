// Loaded into a measured process, to report its resident memory in MB: each second, and at its end.
const report = () =>
  process.send({ now: process.memoryUsage.rss() / 1e6, peak: (process.resourceUsage().maxRSS * 1024) / 1e6 });
setInterval(report, 1000).unref();
process.once("beforeExit", report);
