import type { Config } from "../config/formats.js";

/** Text that is HTML already. Anything else that goes into `html` is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | Part[];

const SPECIAL = /[&<>"']/g;
/** No script but ours runs, and nothing is fetched, whatever a document holds. */
const POLICY =
  "default-src 'none'; script-src 'self' file:; style-src 'self' file:; base-uri 'none'; form-action 'none'";

function markupOf(part: Part): string {
  if (Array.isArray(part)) return part.map(markupOf).join("");
  if (part instanceof Markup) return part.text;
  return part === false || part === undefined
    ? ""
    : String(part).replace(SPECIAL, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.map((text, index) => text + markupOf(parts[index])).join(""));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** What every page of one review knows. */
export interface Site {
  /** Keeps the answers of different reviews apart in the browser's storage. */
  id: string;
  config: Config;
  configPath: string;
  /** Why the pages are not rendered, if they are not. */
  unrendered?: string;
}

export const GENERATOR = '<meta name="generator" content="pep2rst">';

export function frame(site: Site, title: string, tools: Markup, content: Markup): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${new Markup(GENERATOR)}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<link rel="stylesheet" href="review.css">
<script src="review.js" defer></script>
</head>
<body data-site="${site.id}" data-config="${JSON.stringify(site.config)}">
<header class="bar">${tools}
<button type="button" id="open-config" class="primary">Configuration <span id="answer-count" class="count">0</span></button>
</header>
<main>
${site.unrendered && html`<p class="banner">The reST is shown instead of the rendered page: ${site.unrendered}.</p>`}
${content}
</main>
<dialog id="config" aria-labelledby="config-title">
<h2 id="config-title">Your answers</h2>
<p>Save this as <code>${site.configPath}</code>, then convert again. It includes what that file held already.</p>
<textarea id="config-text" readonly rows="16" aria-label="Configuration"></textarea>
<form method="dialog">
<button type="button" id="download" class="primary">Download</button>
<button type="button" id="copy">Copy</button>
<button>Close</button>
</form>
</dialog>
</body>
</html>
`.text;
}
