import { javaTrim } from '../java/strings.js';

const TOKEN = "[!#$%&'*+.^_`|~0-9A-Za-z-]+";
// Not `\s`, which includes the no-break space.
const SPACE = String.raw`[ \t]*`;
const TYPE = new RegExp(`^${SPACE}(${TOKEN})${SPACE}/${SPACE}(${TOKEN})${SPACE}`);
/** A quote that is never closed takes the rest of the header, and gives no value. */
const VALUE = String.raw`(?:(${TOKEN}|"(?:[^"\\]|\\.)*")|".*)?`;
const PARAMETER = new RegExp(`;${SPACE}(${TOKEN})?${SPACE}(?:(=)${SPACE}${VALUE}${SPACE})?`, 'sy');
const REMEMBERED_TYPES = 200;

export interface ContentType {
  /** The header without its charset. */
  readonly type: string;
  /** The same with its empty parameters, as most Tomcat releases write it. A last `;` becomes `;=`. */
  readonly untidyType: string;
  /** Empty for `charset=`. */
  readonly charset: string | undefined;
}

const remembered = new Map<string, ContentType>();

/** Type and subtype alone, in lower case. */
export function mediaTypeOf(contentType: string): string {
  const end = contentType.indexOf(';');
  return javaTrim(end < 0 ? contentType : contentType.slice(0, end)).toLowerCase();
}

/** A header that cannot be parsed has no charset and stays as it is. */
export function splitCharset(contentType: string): ContentType {
  let parsed = remembered.get(contentType);
  if (!parsed) {
    if (remembered.size >= REMEMBERED_TYPES) remembered.clear();
    parsed = parse(contentType) ?? { type: contentType, untidyType: contentType, charset: undefined };
    remembered.set(contentType, parsed);
  }
  return parsed;
}

function parse(contentType: string): ContentType | undefined {
  const start = TYPE.exec(contentType);
  if (!start) return undefined;
  // Of two parameters with one name, the first gives the place and the last the value.
  const parameters = new Map<string, string | null>();
  for (PARAMETER.lastIndex = start[0].length; PARAMETER.lastIndex < contentType.length;) {
    const parameter = PARAMETER.exec(contentType);
    if (!parameter) return undefined;
    const [text, name, equals, value] = parameter;
    // At the end of the header, Tomcat reads what is missing as empty; anywhere else as null.
    const isLast = PARAMETER.lastIndex === contentType.length;
    const missing = !equals || (isLast && !text.includes('"')) ? '' : null;
    if (name !== undefined || (isLast && !equals)) parameters.set(name?.toLowerCase() ?? '', value ?? missing);
  }
  const charset = parameters.get('charset');
  if (charset == null) return undefined;
  const others = [...parameters].filter(([name]) => name !== 'charset');
  const typeWith = (kept: typeof others): string =>
    [`${start[1]}/${start[2]}`, ...kept.map(([name, value]) => `${name}=${value}`)].join(';');
  return {
    type: typeWith(others.filter(([, value]) => value)),
    untidyType: typeWith(others),
    charset: charset.replace(/^"(.*)"$/s, '$1').replace(/\\(.)/gs, '$1'),
  };
}
