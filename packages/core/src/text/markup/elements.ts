const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Elements that stand on lines of their own. */
export const BLOCKS = names(`address article aside blockquote caption center col colgroup dd details div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary
  table tbody td tfoot th thead tr ul`);

/** Elements whose content is not the article's text. */
export const UNSEEN = names("iframe math noembed noframes script select style svg template textarea title");

/** Elements that have no end tag. */
export const VOIDS = names("area base br col embed hr img input link meta source track wbr");
