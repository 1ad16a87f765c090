import type { Diagnostic, Doubt } from "../diagnostics.js";
import { READINGS, type Reading } from "../options.js";
import { counted, frame, html, Markup, type Site } from "./html.js";
import { type Passage, splitRendered } from "./passages.js";

export interface ReviewedFile {
  /** As the user named it, and as the configuration knows it. */
  name: string;
  key: string;
  title: string;
  /** The name of its page. */
  page: string;
  sourceLines: string[];
  rstLines: string[];
  passages: Passage[];
  rendered?: string;
  diagnostics: Diagnostic[];
}

const LABELS: Record<Reading, string> = {
  literal: "Literal block",
  quotation: "Quotation",
  paragraph: "Paragraph",
  list: "List",
  table: "Table",
  term: "Term",
  title: "Title",
};

export function doubtsOf({ diagnostics }: Pick<ReviewedFile, "diagnostics">): Diagnostic[] {
  return diagnostics.filter((diagnostic) => diagnostic.doubt);
}

function linesLabel({ line, endLine = line }: Diagnostic): string {
  return endLine > line ? `Lines ${line}–${endLine}` : `Line ${line}`;
}

function doubtCard(
  file: ReviewedFile,
  diagnostic: Diagnostic,
  { taken, runnerUp, level, passage, occurrence, reason, siblings }: Doubt,
): Markup {
  const others = READINGS.filter((reading) => reading !== taken && reading !== runnerUp);
  const subject = JSON.stringify({ file: file.key, passage, occurrence, level, run: siblings && true });
  return html`<div class="doubt" data-line="${diagnostic.line}" tabindex="-1" role="group" aria-label="Doubt" data-subject="${subject}">
<p><strong>${linesLabel(diagnostic)}</strong> ${reason.charAt(0).toUpperCase() + reason.slice(1)}.</p>
<div class="choices">
<button type="button" data-reading="${taken}" data-key="1" aria-pressed="false"><kbd>1</kbd> Keep: ${LABELS[taken]}</button>
<button type="button" data-reading="${runnerUp}" data-key="2" aria-pressed="false"><kbd>2</kbd> ${LABELS[runnerUp]}</button>
<select aria-label="Another reading"><option value="">Other…</option>${others.map((reading) => html`<option value="${reading}">${LABELS[reading]}</option>`)}</select>
</div></div>`;
}

function card(file: ReviewedFile, diagnostic: Diagnostic): Markup {
  if (diagnostic.doubt) return doubtCard(file, diagnostic, diagnostic.doubt);
  return html`<p class="finding ${diagnostic.severity}"><strong>${linesLabel(diagnostic)}</strong> <code>${diagnostic.code}</code> ${diagnostic.message}</p>`;
}

function legacyText(file: ReviewedFile, { first, last }: Passage, doubts: Diagnostic[]): Markup[] {
  const lines = file.sourceLines.slice(first - 1, last);
  return lines.slice(0, lines.findLastIndex((line) => line.trim()) + 1).map((text, index) => {
    const number = first + index;
    const isDoubted = doubts.some(({ line, endLine = line }) => line <= number && number <= endLine);
    return html`<span class="${isDoubted ? "line doubted" : "line"}" data-n="${number}">${text}\n</span>`;
  });
}

function row(file: ReviewedFile, passage: Passage, rendered: string | undefined): Markup {
  const diagnostics = file.diagnostics.filter(({ line }) => passage.first <= line && line <= passage.last);
  const doubts = doubtsOf({ diagnostics });
  return html`<section class="${doubts.length > 0 ? "passage doubtful" : "passage"}">
<pre class="legacy">${legacyText(file, passage, doubts)}</pre>
<div class="page">${new Markup(rendered ?? "")}</div>
<pre class="rst">${file.rstLines.slice(passage.from, passage.to).join("\n").trimEnd()}</pre>
${diagnostics.length > 0 && html`<div class="cards">${diagnostics.map((diagnostic) => card(file, diagnostic))}</div>`}
</section>\n`;
}

export function filePage(site: Site, file: ReviewedFile, next: ReviewedFile | undefined): string {
  const rendered = file.rendered === undefined ? undefined : splitRendered(file.rendered);
  const doubts = doubtsOf(file).length;
  const tools = html`<nav><a href="index.html" class="carry">All files</a> <span class="name">${file.name}</span></nav>
<span id="progress" role="status">${counted(doubts, "doubt")}</span>
<button type="button" id="previous" data-key="k" ${doubts === 0 && "disabled"}><kbd>k</kbd> Previous</button>
<button type="button" id="next" data-key="j" ${doubts === 0 && "disabled"}><kbd>j</kbd> Next</button>
${rendered && html`<button type="button" id="switch" data-key="s" aria-pressed="false"><kbd>s</kbd> reST source</button>`}
${next && html`<a href="${encodeURIComponent(next.page)}" class="button carry" data-key="f"><kbd>f</kbd> Next file</a>`}`;
  const content = html`<h1>${file.title}</h1>
<div id="passages" class="${rendered ? "" : "shows-rst"}">
<div class="passage heads"><span>Plain text</span><span class="page">As docutils renders it</span><span class="rst">reST</span></div>
${file.passages.map((passage, index) => row(file, passage, rendered?.[index]))}</div>`;
  return frame(site, `${file.name} · pep2rst review`, tools, content);
}
