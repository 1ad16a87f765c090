import type { Unit } from "../units.js";
import type { Shape } from "../word-shape.js";
import type { Passage, Word } from "../words.js";

/** Words joined into one unit, and the last of them. */
export interface Joined {
  unit: Unit;
  last: Word;
}

/** A word in its sentence. */
export interface Sighting extends Passage {
  word: Word;
  /** It has been read as far as this offset. */
  from: number;
  /** The word, with as many more as it takes to close its brackets; and the shape of that. */
  whole: Joined;
  shape: Shape;
  /** The quotation that it opens, if any. */
  quotation: Unit | undefined;
}

export interface Rule<Subject = Sighting> {
  /** `npm run explain` prints it. */
  name: string;
  /** A sentence that this rule decides, with what becomes code between « and ». A test holds it to that. */
  example: string;
  /** What it finds stays plain, and no later rule is asked. */
  keepsPlain?: boolean;
  /** It is asked only of these. */
  shapes?: Shape[];
  /** Yes for the whole word, or else the stretches that it finds. */
  holds(subject: Subject): boolean | Unit | Unit[] | undefined;
}
