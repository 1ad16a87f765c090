import { setPageTitle } from "../corrections/page-title.js";
import type { Part } from "../parts.js";
import { make } from "./dom.js";
import type { Subject } from "./panel.js";

/** A field for the page's title, with the ways to set it, to refuse it and to take that back. */
export function pageTitleChoice({ sheet, drafter, offer }: Subject): HTMLElement {
  const field = document.createElement("input");
  field.value = sheet.pageTitle ?? "";
  field.setAttribute("aria-label", "The page’s title");
  const set = offer("", "Set", () => setPageTitle(drafter, field.value.trim() || false));
  field.addEventListener("keydown", ({ key }) => key === "Enter" && set.click());
  const isSet = sheet.options.title !== undefined;
  return make(
    "div",
    { class: "group page-title", role: "group", "aria-label": "Page title" },
    make("span", { class: "label" }, "Page title"),
    field,
    set,
    offer("", "None from the text", () => setPageTitle(drafter, false)),
    isSet && offer("", "Automatic", () => setPageTitle(drafter, undefined)),
  );
}

/** The first block of a text with no header may be its title. */
export function promotion({ sheet, drafter, offer }: Subject, part: Part): HTMLElement | undefined {
  const block = sheet.blocks.find(({ first }) => first === part.first);
  const isFirst = sheet.parts.keys().next().value === part.first;
  const mayBeTitle = block?.kind === "title" || (block?.kind === "paragraph" && isFirst);
  if (!mayBeTitle || sheet.hasHeader) return undefined;
  const isFirstTitle =
    sheet.blocks.find((other) => other.kind === "title" && other.level > 0) === block;
  if (!isFirst && !isFirstTitle) return undefined;
  const promote = offer("T", "Make it the page’s title", () =>
    setPageTitle(drafter, block.prose.text, part.first),
  );
  return make("div", { class: "group" }, promote);
}
