import { randomBytes } from "node:crypto";
import type { Reply } from "../http/exchange.js";

/** The page itself. Its addresses are relative, through `folder`, so a proxy may add or strip a prefix. */
export function page({ folder, asksForToken }: { folder: string; asksForToken: boolean }): Reply {
  // CodeMirror writes a style element of its own, and takes the nonce from the stylesheet's link.
  const nonce = randomBytes(16).toString("base64");
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "connect-src 'self'",
    // The preview shows an article's pictures, sound and film.
    "img-src 'self' https: data:",
    "media-src 'self' https:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    status: 200,
    headers: {
      "content-type": "text/html; charset=utf-8",
      "content-security-policy": policy.join("; "),
      "x-frame-options": "DENY",
      "cross-origin-opener-policy": "same-origin",
      "referrer-policy": "same-origin",
    },
    body: `<!doctype html>
<html lang="en"${asksForToken ? " data-asks-for-token" : ""}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Copydesk</title>
<link rel="icon" href="${folder}icon.svg">
<link rel="stylesheet" href="${folder}editor.css" nonce="${nonce}">
<script type="module" src="${folder}editor.js"></script>
</head>
<body><noscript>The editor needs JavaScript.</noscript></body>
</html>
`,
  };
}
