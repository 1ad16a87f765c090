import { isWordEnd, isWordStart } from "./edges.js";
import { asCode, byStart, isCode, type Unit } from "./units.js";

/** The units of a text after a user's wish for some places in it. */
interface Outcome {
  units: Unit[];
  /** The wish holds in at least one of the places. */
  isMet: boolean;
}

interface Site {
  place: Unit;
  /** The units that have some of the place. */
  touched: Unit[];
  /** The unit that has all of it, if one does. */
  owner: Unit | undefined;
}

/** Pairs each place with its units, in one pass. Both are in order. */
function sitesOf(units: Unit[], places: Unit[]): Site[] {
  let first = 0;
  return places.map((place) => {
    while ((units[first]?.end ?? Infinity) <= place.start) first++;
    let after = first;
    while ((units[after]?.start ?? Infinity) < place.end) after++;
    const touched = units.slice(first, after);
    const owner = touched.find(({ start, end }) => start <= place.start && place.end <= end);
    return { place, touched, owner };
  });
}

function isWithinLonger({ place, owner }: Site): boolean {
  return owner !== undefined && owner.text.length > place.text.length;
}

function isCodeAlready(site: Site): boolean {
  const { place, owner } = site;
  return isCode(owner) && (isWithinLonger(site) || owner?.text === place.text);
}

/** Makes a literal of each place that is whole words. Longer markup around one stands. */
export function makeCode(units: Unit[], places: Unit[], text: string): Outcome {
  const sites = sitesOf(units, places);
  const isWhole = ({ place }: Site): boolean =>
    isWordStart(text, place.start) && isWordEnd(text, place.end);
  const changed = sites.filter(
    (site) => isWhole(site) && !isWithinLonger(site) && !isCodeAlready(site),
  );
  const replaced = new Set(changed.flatMap(({ touched }) => touched));
  const kept = units.filter((unit) => !replaced.has(unit));
  const literals = changed.map(({ place }) => asCode(place, "the configuration says so"));
  const isMet = changed.length > 0 || sites.some(isCodeAlready);
  return { units: [...kept, ...literals].sort(byStart), isMet };
}

function staysCode(site: Site): boolean {
  const [first] = site.touched;
  return isCode(first) && (isWithinLonger(site) || !!first?.isAuthored);
}

/** Takes the literals off each place. A longer one around it stands, and so does the author's. */
export function makePlain(units: Unit[], places: Unit[]): Outcome {
  const sites = sitesOf(units, places);
  const touched = sites.filter((site) => !isWithinLonger(site)).flatMap((site) => site.touched);
  const removed = new Set(touched.filter((unit) => isCode(unit) && !unit.isAuthored));
  return { units: units.filter((unit) => !removed.has(unit)), isMet: !sites.every(staysCode) };
}
