import { people } from "./people.js";
import * as values from "./values.js";
import * as verdicts from "./verdicts.js";

export interface FieldRule {
  accepts: verdicts.Verdict;
  normalise: values.Normaliser;
  /** What the value should be, in words that follow "should be". */
  form: string;
  required?: boolean;
}

const STATUSES =
  "Draft Active Accepted Provisional Deferred Rejected Withdrawn Final Superseded".split(" ");
const TYPES = ["Standards Track", "Informational", "Process"];
const THREAD = "the https URL of a thread on discuss.python.org or mail.python.org";

function rule(
  accepts: verdicts.Verdict,
  normalise: values.Normaliser,
  form: string,
  required = false,
): FieldRule {
  return { accepts, normalise, form, required };
}

function oneOf(
  allowed: string[],
  renamed: Record<string, string> = {},
  tolerated: string[] = [],
): FieldRule {
  const accepts = (value: string): boolean => allowed.includes(value) || tolerated.includes(value);
  return rule(accepts, values.oneOf(allowed, renamed), `one of ${allowed.join(", ")}`, true);
}

const PEOPLE = 'a list of "Name <address>", with only letters, spaces and \',.- in a name';
const DELEGATES = rule(verdicts.delegates, people, PEOPLE);
const PEPS = rule(verdicts.pepNumbers, values.pepNumbers, "a list of PEP numbers");

/** The header that python/peps accepts, in its order. */
export const FIELDS = new Map<string, FieldRule>([
  ["PEP", rule(verdicts.pepNumber, values.pepNumbers, "a number up to 9999", true)],
  ["Title", rule(verdicts.title, values.anyText, "a title of up to 79 characters", true)],
  ["Author", rule(verdicts.authors, people, PEOPLE, true)],
  ["Sponsor", rule(verdicts.sponsor, people, 'one "Name <address>"')],
  ["BDFL-Delegate", DELEGATES],
  ["PEP-Delegate", DELEGATES],
  [
    "Discussions-To",
    rule(verdicts.discussionPlace, values.discussionPlace, `a list at python.org, or ${THREAD}`),
  ],
  ["Status", oneOf(STATUSES, { Replaced: "Superseded" }, ["April Fool!"])],
  ["Type", oneOf(TYPES)],
  [
    "Topic",
    rule(verdicts.topics, values.topics, "a list from Governance, Packaging, Release, Typing"),
  ],
  ["Requires", PEPS],
  ["Created", rule(verdicts.date, values.oneDate, "a date like 05-Mar-2001, from 1990 on", true)],
  [
    "Python-Version",
    rule(verdicts.versions, values.versions, "a list of versions like 2.6 or 2.6.1"),
  ],
  [
    "Post-History",
    rule(
      verdicts.postHistory,
      values.dates,
      `a list of dates like 05-Mar-2001, each perhaps linked to ${THREAD}`,
    ),
  ],
  ["Replaces", PEPS],
  ["Superseded-By", PEPS],
  ["Resolution", rule(verdicts.resolution, values.secureLink, `${THREAD}, or of a message there`)],
]);

export const RENAMED = new Map([
  ["Owner", "Author"],
  ["Authors", "Author"],
  ["Replaced-By", "Superseded-By"],
]);

export const DROPPED = new Set(["Version", "Last-Modified", "Content-Type"]);
