import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { lostBy, soundnessOf } from "../guard/revision.js";
import { checkCount } from "../limits.js";
import { Draft, type Edit, type Revised } from "../rst/draft.js";

/**
 * Edits that stand or fall together, such as the removal of a note and the link that takes its
 * place.
 */
export type Change = Edit | Edit[];

/** One kind of change to reST. It returns its changes, and reports what it leaves to a person. */
export type Rule = (draft: Draft, diagnostics: Diagnostic[]) => Change[];

const LONGEST_QUOTE = 40;
const RULE_DROPPED =
  "changes from here on were not made, because they would have broken the markup";

/** The edits of the changes that lose nothing. */
function faithfulEdits(draft: Draft, changes: Change[], diagnostics: Diagnostic[]): Edit[] {
  checkCount("inline literals, citations and links", changes.length, 1);
  return changes.flatMap((change) => {
    const edits = [change].flat();
    const lost = lostBy(draft, edits).slice(0, LONGEST_QUOTE);
    if (!lost) return edits;
    const line = draft.originAt(edits.at(-1)?.start ?? 0);
    diagnostics.push(
      diagnostic(
        "unmended",
        line,
        `this was left as it is, because a change would have lost "${lost}"`,
      ),
    );
    return [];
  });
}

/**
 * What a rule makes of the draft, and the line of its first edit; or nothing, if it changes
 * nothing.
 */
function applied(
  rule: Rule,
  draft: Draft,
  diagnostics: Diagnostic[],
): [Revised, line: number] | undefined {
  const edits = faithfulEdits(draft, rule(draft, diagnostics), diagnostics);
  return edits[0] && [draft.edited(edits), draft.originAt(edits[0].start)];
}

/**
 * Applies the rules in turn, under the guard. A change or a rule that fails it is left out, and
 * reported.
 */
export function revise(first: Revised, rules: Rule[], diagnostics: Diagnostic[]): Revised {
  let draft = new Draft(first.text, first.origins);
  for (const rule of rules) {
    const reported = diagnostics.length;
    const [revised, line = 1] = applied(rule, draft, diagnostics) ?? [];
    if (!revised) continue;
    const [{ text, origins }, before] = [draft, soundnessOf(draft)];
    draft = new Draft(revised.text, revised.origins);
    const after = soundnessOf(draft);
    if (after.faults <= before.faults && after.code === before.code) continue;
    draft = new Draft(text, origins);
    const stillTrue = diagnostics.splice(reported).filter(({ code }) => code !== "mended");
    for (const found of stillTrue) diagnostics.push(found);
    diagnostics.push(diagnostic("unmended", line, RULE_DROPPED));
  }
  return { text: draft.text, origins: draft.origins };
}
