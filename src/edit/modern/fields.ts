import * as values from "./values.js";

export interface FieldRule {
  normalise: values.Normaliser;
  /** What the value should be, in words that follow "should be". */
  form: string;
  required?: boolean;
}

const STATUSES = [
  "Draft",
  "Active",
  "Accepted",
  "Provisional",
  "Deferred",
  "Rejected",
  "Withdrawn",
  "Final",
  "Superseded",
];
const TYPES = ["Standards Track", "Informational", "Process"];
const PEOPLE = { normalise: values.people, form: 'a list of "Name <address>"' };
const PEPS = { normalise: values.pepNumbers, form: "a list of PEP numbers" };

/** The header that python/peps accepts, in its order. */
export const FIELDS = new Map<string, FieldRule>([
  ["PEP", { normalise: values.pepNumbers, form: "a number", required: true }],
  ["Title", { normalise: values.anyText, form: "a title", required: true }],
  ["Author", { ...PEOPLE, required: true }],
  ["Sponsor", PEOPLE],
  ["BDFL-Delegate", PEOPLE],
  ["PEP-Delegate", PEOPLE],
  ["Discussions-To", { normalise: values.discussionPlace, form: "a list's address or an https URL" }],
  [
    "Status",
    {
      normalise: values.oneOf(STATUSES, { Replaced: "Superseded" }),
      form: `one of ${STATUSES.join(", ")}`,
      required: true,
    },
  ],
  ["Type", { normalise: values.oneOf(TYPES), form: `one of ${TYPES.join(", ")}`, required: true }],
  ["Topic", { normalise: values.anyText, form: "a topic" }],
  ["Requires", PEPS],
  ["Created", { normalise: values.oneDate, form: "a date like 05-Mar-2001", required: true }],
  ["Python-Version", { normalise: values.versions, form: "a list of versions like 2.6" }],
  ["Post-History", { normalise: values.dates, form: "a list of dates like 05-Mar-2001" }],
  ["Replaces", PEPS],
  ["Superseded-By", PEPS],
  [
    "Resolution",
    { normalise: values.resolutionLink, form: "the https URL of a mail.python.org or discuss.python.org message" },
  ],
]);

export const RENAMED = new Map([
  ["Owner", "Author"],
  ["Authors", "Author"],
  ["Replaced-By", "Superseded-By"],
]);

export const DROPPED = new Set(["Version", "Last-Modified", "Content-Type"]);
