import type { PageTitle } from "../../options.js";
import type { Correction } from "./correction.js";
import type { Drafter } from "./drafter.js";

function reportOf(title: PageTitle | undefined): string {
  if (title === undefined) return "The page’s title is read from the text again";
  return title === false ? "No line is the page’s title" : `The page’s title: ${title}`;
}

/** Sets or refuses the page's title; or, with none, takes that back. `line` is where its words stand. */
export function setPageTitle(
  drafter: Drafter,
  title: PageTitle | undefined,
  line?: number,
): Correction {
  const outdated = drafter.withdraw(line === undefined ? [] : [line]);
  return {
    ways: [[...outdated, { kind: "title", file: drafter.file, value: title }]],
    isDone: ({ result }) => !result.diagnostics.some(({ code }) => code === "unused-title"),
    done: reportOf(title),
    refusal: "In this style the header gives the title, or an answer names those lines.",
  };
}
