// The fields of a header, a mail or a title block: "Name: value".

/** A mail's fields may have odd names. */
export const ANY_FIELD_NAME = "\\w[\\w.+*$#%&-]*";
const LIKE_A_FIELD = /^[A-Z][\w-]*: /;

/** Every proposal has a title and no mail has, so this field tells the two headers apart. */
const TITLE_FIELD = "Title ?:";
const FLUSH_TITLE = new RegExp(`^${TITLE_FIELD}`, "im");
const INDENTED_TITLE = new RegExp(`^[ \\t]*${TITLE_FIELD}`, "im");
const QUOTED_TITLE = new RegExp(`^[> \\t]{0,80}${TITLE_FIELD}`, "im");

export const looksLikeField = (text: string): boolean => LIKE_A_FIELD.test(text);

/** Whether any line of a text is that field: at the margin, at any indent, or also after ">". */
export const hasTitleField = (text: string): boolean => FLUSH_TITLE.test(text);
export const hasIndentedTitleField = (text: string): boolean => INDENTED_TITLE.test(text);
export const hasQuotedTitleField = (text: string): boolean => QUOTED_TITLE.test(text);
