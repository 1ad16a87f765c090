import type { Frame } from "./frame.js";
import { identityOf } from "./identity.js";
import { addLinks } from "./links/index.js";
import { mastheadOf } from "./masthead.js";

/** For a site: a title, fields that show, links within the page and to its siblings, no stanza. */
export const SITE_FRAME: Frame = {
  select: (source) => ({
    ...source,
    endMatter: source.endMatter.filter((part) => part !== source.stanza),
  }),
  publish({ header }, blocks, { home, suffix, title }) {
    const identity = identityOf(header, home.fileName);
    const masthead = mastheadOf(header, blocks, identity, { name: home.fileName, suffix, title });
    addLinks(masthead, blocks, identity, home);
    return { header: [], masthead, blocks };
  },
};
