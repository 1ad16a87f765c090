import type { Config } from "../config/formats.js";
import type { Diagnostic } from "../diagnostics.js";
import type { ConvertOptions, Style } from "../options.js";

export interface SiteDocument {
  /** As the user named it, and as the configuration knows it. */
  name: string;
  key: string;
  /** The file's bytes, in base64. */
  source: string;
  /** In a style for a site: the name of its file, and which of the `archives` it is in. */
  home?: { fileName: string; archive: number };
  /** What docutils found when the site was written. A server is asked instead. */
  findings?: Diagnostic[];
}

/** All that the page is given. */
export interface Site {
  /** Keeps the unsaved changes of different reviews apart in the browser's storage. */
  id: string;
  isServed: boolean;
  config: Config;
  configPath: string;
  /** The flags that outrank the configuration. */
  style?: Style;
  encoding?: string;
  from?: ConvertOptions["from"];
  /** For each folder, the names of the files that are pages of the site. */
  archives?: string[][];
  /** The most doubtful first. */
  documents: SiteDocument[];
}

export const GENERATOR = '<meta name="generator" content="pep2rst">';
export const ASSETS = { "review.js": "text/javascript", "review.css": "text/css" };

/** No script but ours runs, and nothing is fetched from elsewhere, whatever a document holds. */
export function securityPolicy(isServed: boolean): string {
  const own = isServed ? "'self'" : "'self' file:";
  return [
    "default-src 'none'",
    `script-src ${own}`,
    `style-src ${own}`,
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export const fragmentOf = (key: string): string =>
  `#${encodeURIComponent(key).replaceAll("'", "%27")}`;

function page(head: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${GENERATOR}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>pep2rst review</title>
${head}
</head>
<body>${body}</body>
</html>
`;
}

/** The one page of a review. Documents are in it only as JSON, in which no tag can open. */
export function sitePage(site: Site): string {
  const policy = securityPolicy(site.isServed);
  const data = JSON.stringify(site).replaceAll("<", "\\u003c");
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" href="review.css">
<script src="review.js" defer></script>
<script type="application/json" id="site">${data}</script>`;
  return page(head, "<noscript>The review needs JavaScript.</noscript>");
}

/** A page that leads to one document, so that each has an address on disk. */
export function signpostPage(key: string): string {
  const address = `index.html${fragmentOf(key)}`;
  return page(
    `<meta http-equiv="refresh" content="0; url=${address}">`,
    `<a href="${address}">Open the review</a>`,
  );
}
