// What the page and tag directives of a file say, together with `<jsp-config>`.
import { quote } from '../../../core/printable.js';
import type { JavaText } from '../../../java/compiler/page-model.js';
import { invalid, unsupported, type Place } from '../fault.js';
import type { Directive, ElSettings } from '../syntax/nodes.js';
import type { Source } from '../syntax/source.js';
import type { Properties } from './property-groups.js';

export interface Settings extends ElSettings {
  readonly contentType: string;
  readonly usesSession: boolean;
  readonly bufferSize: number;
  readonly autoFlush: boolean;
  readonly errorPage: string | undefined;
  readonly isErrorPage: boolean;
  readonly trimsBlankText: boolean;
  readonly refusesUndeclaredPrefix: boolean;
  readonly refusesUnknownNames: boolean;
  readonly refusesJava: boolean;
  readonly imports: readonly JavaText[];
}

const COMMON =
  'import language pageEncoding isELIgnored deferredSyntaxAllowedAsLiteral trimDirectiveWhitespaces errorOnELNotFound';
const ATTRIBUTES = {
  page: `${COMMON} contentType session buffer autoFlush errorPage isErrorPage extends info isThreadSafe`.split(' '),
  tag: `${COMMON} body-content dynamic-attributes description display-name small-icon large-icon example`.split(' '),
};

/** The values of a file's page or tag directives, which may repeat an attribute but not change it. */
export class DirectiveValues {
  readonly imports: JavaText[] = [];
  readonly #values = new Map<string, { text: string; at: Place }>();

  constructor(directives: readonly Directive[], kind: 'page' | 'tag') {
    for (const { name, attributes, at } of directives) {
      if (name !== 'taglib' && (name === 'page') !== (kind === 'page')) {
        throw invalid(at, `a ${kind === 'page' ? 'page' : 'tag file'} cannot have the directive ${quote(name)}`);
      }
      if (name === kind) for (const [attribute, text] of attributes) this.#add(kind, attribute, text, at);
    }
  }

  get(name: string): { text: string; at: Place } | undefined {
    return this.#values.get(name);
  }

  flag(name: string): boolean | undefined {
    const value = this.get(name);
    if (value && !/^(?:true|false)$/i.test(value.text)) throw invalid(value.at, `${name} must be true or false`);
    return value && value.text.toLowerCase() === 'true';
  }

  #add(kind: 'page' | 'tag', name: string, text: string, at: Place): void {
    if (!ATTRIBUTES[kind].includes(name)) throw invalid(at, `the ${kind} directive has no attribute ${quote(name)}`);
    if (name === 'import') {
      if (text.includes(';')) throw invalid(at, 'an import cannot contain ";"');
      const names = text.split(',').map((each) => each.trim());
      this.imports.push(...names.filter((java) => java !== '').map((java) => ({ java, at })));
    } else if (name !== 'pageEncoding') {
      const earlier = this.get(name);
      if (earlier && earlier.text !== text) throw invalid(at, `${name} is given twice, with different values`);
      this.#values.set(name, { text, at });
    }
  }
}

export function settingsOf(
  values: DirectiveValues,
  { flag, text }: Properties,
  source: Source,
  start: Place,
): Settings {
  const [language, parent] = [values.get('language'), values.get('extends')];
  if (language && language.text.toLowerCase() !== 'java') throw invalid(language.at, 'the language must be java');
  if (parent) throw unsupported(parent.at, `the page extends ${quote(parent.text)}`);
  const buffer = values.get('buffer') ?? { text: text('buffer') ?? '8kb', at: start };
  const kilobytes = buffer.text.toLowerCase() === 'none' ? '0' : /^(\d+)kb$/.exec(buffer.text)?.[1];
  if (kilobytes === undefined) throw invalid(buffer.at, 'the buffer must be "none" or a size such as "16kb"');
  const autoFlush = values.flag('autoFlush') ?? true;
  if (!autoFlush && Number(kilobytes) === 0) throw invalid(buffer.at, 'a page without a buffer needs autoFlush');
  const either = (attribute: string, element: string): boolean => values.flag(attribute) ?? flag(element) ?? false;
  return {
    contentType: contentTypeOf(values.get('contentType')?.text ?? text('default-content-type'), source),
    usesSession: values.flag('session') ?? true,
    bufferSize: Number(kilobytes) * 1024,
    autoFlush,
    errorPage: values.get('errorPage')?.text || undefined,
    isErrorPage: values.flag('isErrorPage') ?? false,
    isElIgnored: either('isELIgnored', 'el-ignored'),
    allowsDeferredSyntax: either('deferredSyntaxAllowedAsLiteral', 'deferred-syntax-allowed-as-literal'),
    trimsBlankText: either('trimDirectiveWhitespaces', 'trim-directive-whitespaces'),
    refusesUnknownNames: either('errorOnELNotFound', 'error-on-el-not-found'),
    refusesUndeclaredPrefix: flag('error-on-undeclared-namespace') ?? false,
    refusesJava: flag('scripting-invalid') ?? false,
    imports: values.imports,
  };
}

function contentTypeOf(declared: string | undefined, { isXml, encoding }: Source): string {
  const type = declared ?? (isXml ? 'text/xml' : 'text/html');
  return type.includes('charset=') || encoding === undefined ? type : `${type};charset=${encoding}`;
}
