import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { converted, HEADER } from "../support/samples.js";

const literals = (body) => [...converted(body).matchAll(/``(.+?)``/gs)].map((match) => match[1]);
const below = (display, text) =>
  `The kettle is set up as follows:\n\n${display.replace(/^/gm, "    ")}\n\n${text}`;

test.each([
  "You get a teapot error[RFC 2324].",
  "You get a teapot error[RFC2324] from it.",
  "We support client->server pouring, and user->table too.",
  "The first hop is Ann->Ann's kettle.",
  "The kettle refuses TLS <= 1.1 and SSL < 3 alike.",
  "It is NEVERTHELESS hot, and the BACKGROUND is dull.",
  "Do NOT OVERFILL it, or the END is near.",
  "The water is /very/ hot.",
  "Both sides agree on the KX parameters.",
  'It is told in "TeaPost Message Format" at length.',
])("English stays plain: %s", (text) => {
  expect(literals(text)).toEqual([]);
});

test.each([
  ['It sends "Blend Strength\\n" to the pot.', ["Blend Strength\\n"]],
  [
    'It is wrapped in\n"-----BEGIN TEA-----" and "-----END TEA-----".',
    ["-----BEGIN TEA-----", "-----END TEA-----"],
  ],
  ['It answers "rm pot_list" at once.', ["rm pot_list"]],
  ['It answers "see the pot_list" at once.', ["pot_list"]],
  ["It dials pot.local:port at once.", ["pot.local:port"]],
])("a literal is whole: %s", (text, expected) => {
  expect(literals(text)).toEqual(expected);
});

test.each([
  ["Follow pot->next_cup and self->lid to the end.", ["pot->next_cup", "self->lid"]],
  ["Use POURWATER to begin.", ["POURWATER"]],
  ["It closes with reason BURNT at once.", ["BURNT"]],
  ["The pot sends an END message.", ["END"]],
  ["It fails with EPIPE, or dies of SIGHUP.", ["EPIPE", "SIGHUP"]],
  ["A name is in [a-z0-9_], and a tag in A-F0-9.", ["[a-z0-9_]", "A-F0-9"]],
  ["Wait T/2 for A|B, of 4+16+4 bytes.", ["T/2", "A|B", "4+16+4"]],
  ['Fetch "/pots/" and look for a "!" in it.', ["/pots/", "!"]],
  ['Run the "tools/descale" script on the "Cup Size" field.', ["tools/descale", "Cup Size"]],
  ["Read tea-stock.old first.", ["tea-stock.old"]],
  ['We add a "steep-time" parameter.', ["steep-time"]],
  [
    'Read the "tea/rules" file, and run "tea/rules binary" once.',
    ["tea/rules", "tea/rules binary"],
  ],
  ["Each Tb[i] is the Tb of one cup.", ["Tb[i]", "Tb"]],
  ["Keep TEMPf and TEMPb, and send TEMPb[i] on.", ["TEMPf", "TEMPb", "TEMPb[i]"]],
  ["Write steeptime=3, since steeptime is needed.", ["steeptime=3", "steeptime"]],
])("code is found: %s", (text, expected) => {
  expect(literals(text)).toEqual(expected);
});

describe("names agree", () => {
  test("with the layout that declares them", () => {
    const layout = "WT   Water heat  [2 bytes]\n  CUPD  Cup data  [variable]\n...";
    expect(literals(below(layout, "A WT of 0 leaves the CUPD empty."))).toEqual(["WT", "CUPD"]);
  });

  test("with the template that has them", () => {
    const text = "Here <cup size> is a number <evil grin> and no more.";
    expect(literals(below("$ pour --now <cup size>", text))).toEqual(["<cup size>"]);
  });

  test("in titles of one form", () => {
    const titles = ["1. POUR_NOW (Type 1)", "2. WARM_UP (Type 2)", "3. STOP (Type 3)"];
    const sections = titles.map((title) => `${title}\n\n    It is sent to the pot.\n`);
    const page = convert(`${HEADER}\n${sections.join("\n")}`).text;
    expect(page).toContain("``STOP``");
  });

  test("in signatures", () => {
    const terms = ['"pot" name LidType NL', '"cups" number NL'];
    const body = terms.map((term) => `${term}\n    It is sent once to the kettle.\n`).join("\n");
    expect(literals(body)).toEqual(terms);
  });
});

test.each([
  ["Change /etc/default/kettle's owner.", ["/etc/default/kettle"]],
  ["Change /etc/default/kettle’s owner.", ["/etc/default/kettle"]],
  ["Change /pots/tea/(black|green)'s owner.", ["/pots/tea/(black|green)"]],
  ["Change /etc/default/kettles now.", ["/etc/default/kettles"]],
])("a possessive stays out of a path: %s", (text, expected) => {
  expect(literals(text)).toEqual(expected);
});

test.each([
  ["Replace $(id -u) with the number.", ["$(id -u)"]],
  ["(Replace it with $(ls -l /tmp).)", ["$(ls -l /tmp)"]],
  ["Give $(brew list) or $((n + 1)) to it.", ["$(brew list)", "$((n + 1))"]],
  ["Give $(dirname $(which brew))/pots to it.", ["$(dirname $(which brew))/pots"]],
  ["It is in /run/$(id -u)/pot now.", ["/run/$(id -u)/pot"]],
  [
    "The owner of the kettle is the user whose number is given by $(id\n-u) when the pot is first filled.",
    ["$(id\n-u)"],
  ],
  ["It is priced in US$(as of then) or $(2001 prices).", []],
])("a shell's substitution is one literal: %s", (text, expected) => {
  expect(literals(text)).toEqual(expected);
});
