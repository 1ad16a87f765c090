import { expect, test } from "vitest";
import { walk } from "../../src/document.js";
import { convertTraced } from "../../src/pipeline.js";
import { codes, golden } from "../support/samples.js";
// For each doubt of 3baf58e on a golden case: its runner-up as an answer, and the block that it gave.
import stored from "./answers-of-3baf58e.json" with { type: "json" };

test.each(stored)("the answer at line $line of $name keeps its meaning", (each) => {
  const trace = { runs: new Map() };
  const job = { allowHeaderless: true, answers: [each.answer] };
  expect(codes(convertTraced(golden(each.name), job, trace))).not.toContain("stale-answer");
  const blocks = [];
  walk(trace.document.blocks, (block) => blocks.push(block));
  const { kind, last } = blocks.find(({ first }) => first === each.line);
  expect({ kind, last }).toEqual(each.block);
});
