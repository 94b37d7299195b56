import xss from "xss";

const PLAIN = `abbr address article aside b bdi bdo big blockquote br caption center cite code dd del dfn div dl dt em
  figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i ins kbd li mark p picture pre q rp rt ruby s samp section small
  span strike strong sub summary sup table tbody tfoot thead tr tt u ul var wbr`;
const CELL = ["colspan", "rowspan", "scope", "align", "style"];
const MEDIA = ["src", "controls", "loop", "muted", "preload"];
const OWN_ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(PLAIN.split(/\s+/).map((name) => [name, []])),
  a: ["href"],
  audio: MEDIA,
  col: ["span"],
  colgroup: ["span"],
  details: ["open"],
  img: ["src", "alt", "width", "height", "loading"],
  ol: ["start", "reversed", "type"],
  source: ["src", "type"],
  td: CELL,
  th: CELL,
  time: ["datetime"],
  video: [...MEDIA, "poster", "width", "height"],
};

/** The elements that survive, each with its attributes. */
export const ALLOWED: ReadonlyMap<string, string[]> = new Map(
  Object.entries(OWN_ATTRIBUTES).map(([name, own]) => [name, [...own, "class", "dir", "lang", "title"]]),
);

const HAS_SCHEME = /^[^/?#]*:/;
const SAFE_SCHEME = /^(https?|mailto|tel|ftp):/i;
const INLINE_PICTURE = /^data:image\/(png|gif|jpeg|webp|avif)[;,]/i;

function isSafe(element: string, attribute: string, value: string): boolean {
  if (attribute === "style") return /^text-align: ?(left|center|right);?$/.test(value);
  if (attribute !== "href" && attribute !== "src" && attribute !== "poster") return true;
  return !HAS_SCHEME.test(value) || SAFE_SCHEME.test(value) || (element === "img" && INLINE_PICTURE.test(value));
}

// The package's types name exports that Node cannot find in it.
const { FilterXSS } = xss as unknown as typeof import("xss");
const filter = new FilterXSS({
  allowList: Object.fromEntries(ALLOWED),
  stripIgnoreTag: true,
  css: false,
  onTagAttr: (element, attribute, value) => (isSafe(element, attribute, value) ? undefined : ""),
  // Values come escaped, with no entity that could hide a scheme. The default would refuse `images/a.png`.
  safeAttrValue: (_element, _attribute, value) => value,
});

/** Keeps allowed elements, attributes and addresses. It takes HTML as `toHtml` writes it: quoted and escaped. */
export const sanitize = (html: string): string => filter.process(html);
