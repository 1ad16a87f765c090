import { doubtsOf, type ReviewedFile } from "./file-page.js";
import { counted, frame, html, type Markup, type Site } from "./html.js";

export function mostDoubtfulFirst(files: ReviewedFile[]): ReviewedFile[] {
  return files.toSorted(
    (a, b) => doubtsOf(b).length - doubtsOf(a).length || b.diagnostics.length - a.diagnostics.length,
  );
}

function row(file: ReviewedFile, mostDoubts: number): Markup {
  const doubts = doubtsOf(file);
  const findings = file.diagnostics.filter(({ code }) => code === "docutils");
  const others = file.diagnostics.filter(({ code, doubt }) => code !== "docutils" && !doubt);
  const subjects = doubts.map(({ doubt }) => ({
    file: file.key,
    passage: doubt?.passage,
    occurrence: doubt?.occurrence,
  }));
  return html`<tr data-subjects="${JSON.stringify(subjects)}">
<td><a href="${encodeURIComponent(file.page)}" class="carry">${file.name}</a><span class="subtitle">${file.title}</span></td>
<td class="number">${doubts.length}<meter value="${doubts.length}" max="${mostDoubts}" aria-hidden="true"></meter></td>
<td class="number answered"></td>
<td class="number ${findings.length > 0 ? "error" : "quiet"}">${file.rendered === undefined ? "–" : findings.length}</td>
<td class="remarks">${[...findings, ...others].map(({ line, code, message, severity }) => html`<span class="${severity}" title="${message}">${line}: ${code}</span> `)}</td>
</tr>\n`;
}

export function indexPage(site: Site, files: ReviewedFile[]): string {
  const counts = files.map((file) => doubtsOf(file).length);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const doubtful = counts.filter(Boolean).length;
  const content = html`<div class="index">
<h1>${counted(total, "doubt")} in ${doubtful} of ${counted(files.length, "file")}</h1>
<p class="quiet">Open a file, step through its doubts with <kbd>j</kbd> and <kbd>k</kbd>, and answer with <kbd>1</kbd> or <kbd>2</kbd>.
Your answers from all pages gather under Configuration.</p>
<table>
<thead><tr><th>File</th><th class="number">Doubts</th><th class="number">Answered</th><th class="number">docutils findings</th><th class="remarks">Remarks</th></tr></thead>
<tbody>
${files.map((file) => row(file, Math.max(counts[0] ?? 0, 1)))}</tbody>
</table></div>`;
  return frame(site, "pep2rst review", html`<nav><span class="name">pep2rst review</span></nav>`, content);
}
