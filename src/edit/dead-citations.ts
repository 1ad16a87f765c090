import { bracketJudge } from "../cite/bracket-sense.js";
import { BRACKETS, isSubscript } from "../cite/resolve.js";
import type { Sense } from "../document.js";
import { type Draft, type ProseRun, plainText } from "../rst/draft.js";
import { withoutUrls } from "../rst/urls.js";
import { eachMatch, matchAt } from "../text/matches.js";

const CLOSES_GROUP = /(?:,\s*[\w#]{1,40}){0,20}\]/y;
const SUBSCRIPTED_NAME = /\[(?<=\b([A-Za-z_]\w{0,60})\[)/g;

export interface DeadCitation {
  run: ProseRun;
  start: number;
  end: number;
  inside: string;
  sense: Sense;
}

function subscriptedNames(draft: Draft): Set<string> {
  const code = [
    ...draft.regions
      .filter((region) => region.kind === "literal" || region.kind === "directive")
      .map((region) => region.text),
    ...draft.prose.flatMap((run) =>
      run.spans.filter((span) => span.kind === "literal").map((span) => span.inner),
    ),
  ];
  return new Set(
    code.flatMap((text) => [...text.matchAll(SUBSCRIPTED_NAME)].map((match) => match[1] ?? "")),
  );
}

/**
 * Brackets in plain text that are typed like a citation and do not link, with what each is taken
 * for. `chosen` has the user's word on some, by their offsets in the draft.
 */
export function deadCitations(
  draft: Draft,
  chosen: ReadonlyMap<number, Sense> = new Map(),
  runs = draft.prose,
): DeadCitation[] {
  const subscripted = subscriptedNames(draft);
  const dead: DeadCitation[] = [];
  for (const run of runs.filter(({ text }) => text.includes("["))) {
    // docutils reads the `1_` of `[1_]` and of `[1_,2_]` as a reference.
    const spans = run.spans.filter(
      (span) =>
        span.kind !== "reference" || matchAt(CLOSES_GROUP, run.text, span.end) === undefined,
    );
    const plain = withoutUrls(plainText({ ...run, spans }));
    const judge = bracketJudge(run.text);
    let subscriptEnd = -1;
    eachMatch(BRACKETS, plain, ({ 0: whole, 1: inside = "", index: start }) => {
      const end = start + whole.length;
      const isIndex = start === subscriptEnd || isSubscript(plain, start, end, subscripted);
      if (isIndex) subscriptEnd = end;
      const own = isIndex ? undefined : judge(start, end);
      const sense = chosen.get(run.offset + start) ?? own;
      if (sense && plain[start - 1] !== "\\") dead.push({ run, start, end, inside, sense });
    });
  }
  return dead;
}

export function surelyCites({ sense }: DeadCitation): boolean {
  return sense.reading === "citation" && !sense.isDoubtful;
}
