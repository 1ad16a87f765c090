import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { isFaithful } from "../guard/revision.js";
import { Draft, type Edit } from "../rst/draft.js";

/** One kind of change to reST. It returns its edits, and reports what it leaves to a person. */
export type Rule = (draft: Draft, diagnostics: Diagnostic[]) => Edit[];

/** Applies the rules in turn, each under the guard. A rule that fails it is left out, and reported. */
export function revise(first: Draft, rules: Rule[], diagnostics: Diagnostic[]): Draft {
  let draft = first;
  for (const rule of rules) {
    const edits = rule(draft, diagnostics);
    if (!edits[0]) continue;
    const { text, origins } = draft.edited(edits);
    const revised = new Draft(text, origins);
    if (isFaithful(draft, edits, revised)) {
      draft = revised;
    } else {
      const message = "changes from here on were not made, because they would have altered the text";
      diagnostics.push(diagnostic("unmended", draft.originAt(edits[0].start), message));
    }
  }
  return draft;
}
