const TOKEN = "[!#$%&'*+.^_`|~0-9A-Za-z-]+";
const TYPE = new RegExp(String.raw`^\s*(${TOKEN})\s*/\s*(${TOKEN})\s*`);
const PARAMETER = new RegExp(String.raw`;\s*(?:(${TOKEN})\s*(?:=\s*(${TOKEN}|"(?:[^"\\]|\\.)*")?\s*)?)?`, 'y');
const REMEMBERED_TYPES = 200;

export interface ContentType {
  /** The header without its charset. */
  readonly type: string;
  readonly charset: string | undefined;
}

const remembered = new Map<string, ContentType>();

/** Type and subtype alone, in lower case. */
export function mediaTypeOf(contentType: string): string {
  const end = contentType.indexOf(';');
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

/** A header that cannot be parsed has no charset and stays as it is. */
export function splitCharset(contentType: string): ContentType {
  let parsed = remembered.get(contentType);
  if (!parsed) {
    if (remembered.size >= REMEMBERED_TYPES) remembered.clear();
    parsed = parse(contentType) ?? { type: contentType, charset: undefined };
    remembered.set(contentType, parsed);
  }
  return parsed;
}

function parse(contentType: string): ContentType | undefined {
  const start = TYPE.exec(contentType);
  if (!start) return undefined;
  let type = `${start[1]}/${start[2]}`;
  let charset: string | undefined;
  for (PARAMETER.lastIndex = start[0].length; PARAMETER.lastIndex < contentType.length;) {
    const parameter = PARAMETER.exec(contentType);
    if (!parameter) return undefined;
    const [, name, value = ''] = parameter;
    if (name?.toLowerCase() === 'charset') charset = value.replace(/^"(.*)"$/, '$1').replace(/\\(.)/g, '$1');
    else if (name !== undefined) type += `;${name.toLowerCase()}=${value}`;
  }
  return charset ? { type, charset } : undefined;
}
