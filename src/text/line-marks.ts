// What opens an item or a command in plain text, and what ends a lead-in.

export const TYPED_BULLET = "[-*+o•]|--|___?";
export const TYPED_COUNT = /\d{1,3}|[A-Za-z]|[ivx]{2,5}|[IVX]{2,5}/.source;
const LIKE_AN_ITEM = new RegExp(`^(?:${TYPED_BULLET}|\\(?\\w{1,3}[.)]|\\[\\w+\\]) `);
/** One word and a colon is a label. */
const ENDS_AS_LEAD_IN = / \S+:$/;

export const PYTHON_PROMPT = /^>>>(?: |$)/;
export const SHELL_PROMPT = /^[$%] /;

/** A bullet, a count or the label of a note. Whether it is one takes its neighbours to say. */
export const opensLikeItem = (text: string): boolean => LIKE_AN_ITEM.test(text);

export const endsLikeLeadIn = (text: string): boolean => ENDS_AS_LEAD_IN.test(text);
