/** What an article's content may be written in. `wordpress` is HTML in which a blank line parts paragraphs. */
export const contentFormats = ["markdown", "html", "wordpress"] as const;

/** One of `contentFormats`. */
export type ContentFormat = (typeof contentFormats)[number];
