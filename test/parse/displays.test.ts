import { expect, test } from "vitest";
import { measure } from "../../src/measure/index.js";
import { parse } from "../../src/parse/index.js";
import { open } from "../../src/read/copies/mail.js";
import { read } from "../../src/read/index.js";

const INDENTED = `PEP: 9001
Title: Tea notes

Kettles

    The kettle is described here, with all that it sends to its base and
    all that the base may answer while the water is heating.
`;
const FLUSH = `PEP: 9001
Title: Tea notes

Kettles
=======

The kettle is described here, with all that it sends to its base and
all that the base may answer while the water is heating.
`;

/** The kinds of the blocks, with what each holds in brackets. */
function outlineOf(blocks) {
  const inside = (children) => (children ? `(${outlineOf(children)})` : "");
  const nameOf = (block) =>
    block.items?.map(({ children }) => `item${inside(children)}`).join(" ") ??
    block.kind + inside(block.children);
  return blocks.map(nameOf).join(" ").replaceAll("paragraph", "p");
}

/** The outline of a text that follows the title and the first paragraph of a section. */
function readUnder(opening, text) {
  const { body } = read(open(Buffer.from(opening + text)), false, []);
  return outlineOf(parse(measure(body), [], []).slice(2));
}

const CASES = [
  [
    "a log that repeats its lines, with no lead-in",
    FLUSH,
    `
Fill pot
Warm pot
Check lid: OK
Fill pot
Warm pot
Check lid: OK`,
    "literal",
  ],
  [
    "short lines that do not repeat",
    FLUSH,
    `
Fill pot
Warm pot
Check lid
Add leaves`,
    "item(p) item(p) item(p) item(p)",
  ],
  [
    "output at the margin, under a command with no prompt",
    FLUSH,
    `
   pantry -l shelf
green
black
white

Those are all the teas that we have.`,
    "literal p",
  ],
  [
    "a session that goes on below a blank line",
    FLUSH,
    `
The base has a command for the urn.

  => urn
  urn - control of the urn

  Usage:
  urn fill - fill it
  urn heat - heat it
  urn drain - drain it`,
    "p literal",
  ],
  [
    "a glossary at the margin, explained beside short names and below long ones",
    FLUSH,
    `
boil=           Whether to go on to a full boil.

hold_time_in_seconds=
                How long the water is kept hot.

Quiet           Do not whistle at all.

descale         Run the descaler at the start.`,
    "definition(p) definition(p) definition(p) definition(p)",
  ],
  [
    "names that all have their explanation beside them",
    FLUSH,
    `
boil       Whether to go on to a full boil.
hold       How long the water is kept hot.
quiet      Do not whistle at all.
descale    Run the descaler at the start.`,
    "table",
  ],
  [
    "an entry of one line over its fields",
    INDENTED,
    `
    BoilTime -- How long the kettle keeps the water rolling after it has
      come to the boil.

    Chime -- How loudly it rings.
      Default: 4`,
    "definition(p) definition(p p)",
  ],
  [
    "an entry that is explained by one word in brackets",
    INDENTED,
    `
    The reply has one of these codes:

       E_NONE (0)
          (unused)

       E_LID (2)
          The lid was raised while the water was heating.`,
    "p definition(p) definition(p)",
  ],
  [
    "a record in groups",
    INDENTED,
    `
    An order has the following structure:
        Header:
            KIND   Kind of tea      (1 octet)
            CUPS   Number of cups   (2 octets)
        Body:
          Sequence of:
            NAME   Name of a guest  (variable length)

    The base ignores any other order.`,
    "p literal p",
  ],
  [
    "records with no columns",
    INDENTED,
    `
    The reply is one of these:

      Ready reply
        Heat [1 byte]
        The time that the water took to boil [4 bytes]

      Fault reply
        Code [2 bytes, big-endian]

    The base ignores any other reply.`,
    "p literal p",
  ],
  [
    "a grammar with remarks",
    INDENTED,
    `
    Each line of the log is one of:

      "boil" SP heat NL (when the switch is pressed)
      "pour" SP cups SP guest
            SP table NL
      "rest" NL`,
    "p literal",
  ],
  [
    "a grammar at the margin",
    FLUSH,
    `
Each line of the log is one of:

"boil" SP heat CRLF
"pour" SP cups SP guest CRLF

"rest" CRLF

The base ignores any other line.`,
    "p literal p",
  ],
  [
    "a production that wraps over its explanation",
    INDENTED,
    `
    The log holds these lines:

      "pour" SP cups SP guest SP table SP blend SP garden SP harvest SP
          grade NL

        [At most once.]

        It says who was served, and with what.`,
    "p definition(p p)",
  ],
  [
    "a session at the margin",
    FLUSH,
    `
You can then ask the urn how it is:

=> urn status
Left tap closed
Right tap open

Water level good

The last line tells you that there is no need to fill it again.`,
    "p literal p",
  ],
  [
    "output in columns at the margin",
    FLUSH,
    `
The urn then prints:

Model:     Party 40
Heat:      95

   Trying left tap
## Tap opened
Done

All taps working

The last line tells you that there is no need to call the plumber.`,
    "p literal p",
  ],
  [
    "a long command under an item",
    FLUSH,
    `
- Fill the urn.

- Start it like this:

Urnd --heat high \\
    --tap left

That gives you one tap.`,
    "item(p) item(p literal) p",
  ],
  [
    "a long command under a paragraph",
    FLUSH,
    `
Start the urn with this command:

start the-urn \\
  - \\
  -tap left

That gives you one tap.`,
    "p literal p",
  ],
  [
    "one remark wedged into a paragraph",
    INDENTED,
    `
    The steward pours for the oldest guest first, and then goes round
    the table.
# Is this still true when the table is square? -AB
    The steward refills the pot when it is half empty.`,
    "p literal p",
  ],
  [
    "remarks that close a paragraph",
    INDENTED,
    `
    The steward pours for the oldest guest first.
## I have seen it done both ways, and nobody at the table seemed to
## mind it at all.

    Cups are cleared at five.`,
    "p literal p",
  ],
  [
    "signed remarks in brackets",
    INDENTED,
    `
    [Is this still true when the table is square?  I have seen it done
    both ways. -AB]
    [It is, and only the starting corner differs. -CD]`,
    "p p",
  ],
  [
    "short remarks in brackets",
    INDENTED,
    `
    [Is the table square? -AB]
    [It is not. -CD]
    [Then go to the left. -AB]`,
    "p p p",
  ],
  [
    "labelled lines of which only some have a gap",
    INDENTED,
    `
    Heat:        How hot the water has to be.

    Cups:        How many guests there are.

    Blend:       Which of the tins is to be opened.

    Temperature: How warm the pot is kept.`,
    "p p p p",
  ],
  [
    "a line that shows how a command is used",
    INDENTED,
    `
    The timer is started from the shell.

        steep green [minutes]`,
    "p literal",
  ],
  [
    "a line that opens with a keyword",
    INDENTED,
    `
    If it cannot, the kettle should say:

        BOIL-ERROR kettle could not find the water`,
    "p literal",
  ],
  [
    "statements that each have a line",
    INDENTED,
    `
    The door has three settings:

    Locked keeps the door shut until all of the bread has cooled down
    Guarded keeps the door shut only for as long as the fan is turning
    Free leaves the door alone whatever may be going on inside the oven`,
    "p item(p) item(p) item(p)",
  ],
  [
    "statements that hang where they wrap",
    INDENTED,
    `
    The door is checked as follows:

    the latch has to be closed
    the fan has to have stopped, unless the baker has asked for it to
        be left running
    the lamp has to be out`,
    "p item(p) item(p) item(p)",
  ],
  [
    "fields under hanging entries",
    INDENTED,
    `
    boil_seconds - How long the kettle keeps the water rolling after it
        first comes to the boil.
        Default: 5
        Since: model 2

    keep_warm - If true, the kettle holds the water at the chosen heat
        until somebody lifts it from the base, or pulls out the plug.
        Default: 0
        Since: model 3`,
    "definition(p item(p) item(p)) definition(p item(p) item(p))",
  ],
  [
    "one field under each entry",
    INDENTED,
    `
    "boil" -- How long the kettle keeps the water rolling after it has
    come to the boil.
    Default: 5

    "warm" -- If true, the kettle holds the water at the chosen heat for
    an hour.
    Default: 0`,
    "definition(p p) definition(p p)",
  ],
  [
    "a last entry with next to no explanation",
    INDENTED,
    `
    These faults are defined:

        E1 Boiled dry
           The kettle was switched on with no water in it.

        E2 Other
           n/a`,
    "p definition(p) definition(p)",
  ],
  [
    "a first entry with next to no explanation",
    INDENTED,
    `
    These faults are defined:

        FAULT_NONE
            unused
        FAULT_DRY
            The kettle was switched on with no water in it.
        FAULT_LID
            The lid was raised while the water was heating.`,
    "p definition(p) definition(p) definition(p)",
  ],
  [
    "names over terse glosses",
    FLUSH,
    `
lib/kettle.c
\theating, whistle and lid code
lib/urn.c
\ttap code
lib/pot.c
\tsteeping timers, mostly unused today`,
    "definition(p) definition(p) definition(p)",
  ],
  [
    "options over terse glosses",
    FLUSH,
    `
CONFIG_WHISTLE
    enables whistle support code

CONFIG_LID
    lid switch`,
    "definition(p) definition(p)",
  ],
  [
    "a sentence that is mostly names",
    INDENTED,
    `
    MAX_BOIL_TIME is checked in kettle_remove_old_water(),
    kettle_add_to_tray(), and guest_would_use_cup().`,
    "p",
  ],
  [
    "a quoted sentence that is mostly patterns",
    INDENTED,
    `
    The rule is this:

        Replace each $tin~grade or $tin=grade[n] with $tin, and then
        each <shelf>/<row> with <shelf>.`,
    "p quote(p)",
  ],
  [
    "text directly under numbered items",
    INDENTED,
    `
    1. Warm the pot with a little of the water, and pour that water away
       again.
    2. Add one spoon of leaves for each guest, and one more for the pot.
    Only the morning staff do this, and the evening staff use bags.`,
    "item(p) item(p) p",
  ],
  [
    "a sentence that goes on under its items",
    INDENTED,
    `
    If the tea is
    * an oolong of the better sort that was bought this year and has been
      kept dry, or
    * a white tea that was poured within the last half hour or thereabouts,
    the leaves are kept for a second pot.`,
    "p item(p) item(p) p",
  ],
  [
    "items that all wrap without hanging",
    INDENTED,
    `
    1. Warm the pot with a little of the water, and pour that water away
    again.
    2. Add one spoon of leaves for each guest, and one more for the pot.
    Use more if they are old.`,
    "item(p) item(p)",
  ],
  [
    "numbered requirements that are sentences",
    FLUSH,
    `
1.1. The name must be short.

1.2. The name must not be that of another tin.

1.3. It is the same on every shelf.`,
    "p p p",
  ],
  [
    "numbered requirements that hang",
    INDENTED,
    `
    1.1 Short enough to be read from the other side of the kitchen by a
        guest without glasses

    1.2 Unlike any other name

    1.3 Printed in black`,
    "p p p",
  ],
  [
    "steps that nest",
    INDENTED,
    `
    The steward works as follows:

        For each of the tables:
            If the pot is empty, then:
                Take it to the kitchen.
            Pour for the oldest guest.`,
    "p literal",
  ],
  [
    "a changed line",
    INDENTED,
    `
    The wording changes.

    - Pour at once.
    + Wait a minute.`,
    "p literal",
  ],
  [
    "lines that the reader is to type",
    INDENTED,
    `
    Put this at the end:

        Local Variables:
        mode: text
        End:

    That is all.`,
    "p literal p",
  ],
  [
    "comments that open with dashes",
    INDENTED,
    `
    SELECT 1;
    --
    -- Drop the pots
    --
    DROP TABLE pots;`,
    "literal",
  ],
];

test("takes no rows under a ruled heading for a glossary", () => {
  const text = `
Name        Meaning
----        -------
lid         It keeps the heat in
spout       It is what the tea comes out of
temperature_gauge
            It shows the heat of the water
handle      It is for the hand`;
  expect(readUnder(FLUSH, text)).not.toContain("definition(p) definition(p)");
});

test.each(CASES)("reads %s", (_, opening, text, outline) => {
  expect(readUnder(opening, text)).toBe(outline);
});

test("keeps a long glossary flat, though it stands left of the text and hangs unevenly", () => {
  const entryOf = (_, nth) => {
    const hang = " ".repeat(8 + (nth % 3) * 4);
    return `urn.heat_${nth}=<cups>[,<heat>]\n${hang}Set the number of cups that are kept warm.\n`;
  };
  const entries = Array.from({ length: 100 }, entryOf);
  const outline = readUnder(INDENTED, entries.join(""));
  expect(outline).toBe(entries.map(() => "definition(p)").join(" "));
});
