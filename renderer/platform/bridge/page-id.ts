/** Tells this page from other tabs and from its own earlier loads, so that each has drafts of its own. */
export const PAGE_ID = crypto.randomUUID();
