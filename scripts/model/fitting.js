// Fits the model. The product's own code answers the questions, and solve.py finds the weights.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../corpus-folder.js";
import { parser } from "../load-parser.js";
import { NO_FOLD } from "./examples.js";

const { eachAnswer, VIEWS, WEIGHT_UNIT, degreeOf, eachSpot, nameOf } = parser;
/** An answer gets a weight only if this many documents give it, so none stands for one document. */
const FEWEST_DOCUMENTS = 12;
/** The C of scikit-learn: the lower, the more the weights are held to zero. */
const FREEDOM = { laidOut: 0.1, opens: 0.3, goesOn: 0.3, anew: 0.2 };

/** Each answer that is common enough, and the rows [line, answer, degree] of all the lines. */
function gatherAnswers(examples) {
  const seen = new Map();
  let offset = 0;
  for (const example of examples) {
    eachSpot(example.facts, (spot) => {
      eachAnswer(spot, (question, answer) => {
        const name = nameOf(answer);
        const id = `${question}\n${name}`;
        if (!seen.has(id))
          seen.set(id, { question, name, documents: new Set(), lines: [], degrees: [] });
        const entry = seen.get(id);
        entry.documents.add(example);
        entry.lines.push(offset + spot.at);
        entry.degrees.push(degreeOf(answer));
      });
    });
    offset += example.facts.lines.length;
  }
  const all = [...seen.keys()].sort().map((id) => seen.get(id));
  const answers = all.filter(({ documents }) => documents.size >= FEWEST_DOCUMENTS);
  const rows = [];
  answers.forEach(({ lines, degrees }, column) => {
    for (const [nth, line] of lines.entries()) rows.push(line, column, degrees[nth]);
  });
  return { answers, rows };
}

/** The rows [line, line in its view, share]. */
function gatherView(view, examples) {
  const rows = [];
  let offset = 0;
  for (const { facts } of examples) {
    eachSpot(facts, (spot) => {
      const { from, end } = view.linesOf(spot);
      for (let at = from; at < end; at++)
        rows.push(offset + spot.at, offset + at, 1 / (end - from));
    });
    offset += facts.lines.length;
  }
  return rows;
}

function solve(plan, files) {
  const folder = mkdtempSync(join(tmpdir(), "pep2rst-fit-"));
  try {
    writeFileSync(join(folder, "plan.json"), JSON.stringify(plan));
    for (const [name, numbers] of Object.entries(files))
      writeFileSync(join(folder, name), new Float64Array(numbers));
    const args = [join(root, "scripts/model/solve.py"), folder];
    const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
    return JSON.parse(execFileSync("/usr/bin/python3", args, { env, maxBuffer: 2 ** 28 }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** For each fold in `leftOut`, the weights that the other examples give. With null, all count. */
export function fitWeights(examples, leftOut) {
  const { answers, rows } = gatherAnswers(examples);
  const folds = examples.flatMap(({ facts, fold }) => facts.lines.map(() => fold));
  const files = { answers: rows, folds };
  for (const view of VIEWS) files[view.name] ??= gatherView(view, examples);
  const views = {};
  for (const odds of Object.keys(FREEDOM)) {
    files[odds] = examples.flatMap(({ labels }) => labels[odds]);
    views[odds] = VIEWS.filter((view) => view.odds === odds).map(({ name }) => name);
  }
  const plan = {
    lines: folds.length,
    answers: answers.length,
    views,
    leftOut,
    goldenFold: NO_FOLD,
    freedom: FREEDOM,
  };
  const solved = solve(plan, files);
  return leftOut.map((_, fit) => {
    const weights = {};
    answers.forEach(({ question, name }, column) => {
      const row = VIEWS.map((view) => solved[view.odds][fit][view.name][column]);
      weights[question] ??= Object.create(null);
      weights[question][name] = row.map((weight) => Math.round(weight / WEIGHT_UNIT) || 0);
    });
    return weights;
  });
}
