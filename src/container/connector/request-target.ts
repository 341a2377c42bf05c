import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { ConnectorSettings } from '../../descriptor/server-model.js';
import type { Charset } from '../../java/charsets.js';
import { normalisePath } from '../../servlet/paths.js';
import { percentDecode } from '../../servlet/percent-encoding.js';

const URI_CHARACTERS = String.raw`\w\-.~!$&'()*+,;=:@/%`;
const RELAXABLE = '"<>[\\]^`{|}';
/** A path with none of these reads as it is written. */
const NEEDS_READING = /[^\w\-.~!$&'()*+,=:@/]|\/[/.]/;
const SUSPICIOUS = /\/;[^/]*\/|\/(?:\.|%2e)+;|\/(?=\.*%2e)(?:\.|%2e)+(?:\/|$)|%(?:[01]|7f|2f|(?![\da-f]{2}))/i;

export function withoutPathParameters(uri: string): string {
  return uri.includes(';') ? uri.replace(/;[^/]*/g, '') : uri;
}

/** The value of the last `;name=value` in a path. */
export function pathParameter(uri: string, name: string): string | undefined {
  const start = uri.lastIndexOf(`;${name}=`);
  return start < 0 ? undefined : /^[^;/]*/.exec(uri.slice(start + name.length + 2))?.[0];
}

function forbiddenBeside(allowed: string, relaxed: string): RegExp {
  const extra = RELAXABLE.split('').filter((character) => relaxed.includes(character));
  return new RegExp(`[^${allowed}${extra.map((character) => `\\${character}`).join('')}]`);
}

/** Reads a request's path as Tomcat does: `;parameters` go first, then escapes, then dot segments. */
export class TargetReader {
  readonly #notInPath: RegExp;
  readonly #notInQuery: RegExp;

  constructor(
    private readonly connector: ConnectorSettings,
    private readonly charset: Charset,
    private readonly tomcat: TomcatVersion,
  ) {
    const tolerated =
      (tomcat.has('strictTargets') ? '' : '"<>\\^`{|}') + (tomcat.has('strictTargetBrackets') ? '' : '[]');
    this.#notInPath = forbiddenBeside(URI_CHARACTERS, connector.relaxedPathChars + tolerated);
    this.#notInQuery = forbiddenBeside(`${URI_CHARACTERS}?`, connector.relaxedQueryChars + tolerated);
  }

  readPath(uri: string): string | Reason {
    if (!uri.startsWith('/')) return badPath(uri, 'does not begin with a slash');
    if (!NEEDS_READING.test(uri)) return uri;
    const forbidden = this.#notInPath.exec(uri)?.[0];
    if (forbidden) return badCharacter('PATH_INVALID', 'relaxedPathChars', forbidden);
    if (this.connector.rejectSuspiciousURIs && SUSPICIOUS.test(uri)) {
      return badPath(uri, 'hides a dot, a slash or a control character', 'rejectSuspiciousURIs');
    }
    // Tomcat works on bytes until the end, so bytes that are not valid in the charset can still be removed by "..".
    const bytes = this.#unescape(withoutPathParameters(uri));
    if (typeof bytes !== 'string') return bytes;
    if (bytes.includes('\0')) return badPath(uri, 'holds a NUL');
    if (bytes.includes('\\') && !this.connector.allowBackslash) {
      return badPath(uri, 'holds a backslash', 'allowBackslash');
    }
    const path = bytes.replaceAll('\\', '/');
    const endsInFolder = !this.tomcat.has('dotDropsSlash') && /\/\.\.?$/.test(path);
    const normal = normalisePath(endsInFolder ? `${path}/` : path);
    if (normal === undefined) return badPath(uri, 'climbs above the root');
    if (!uri.includes('%')) return normal;
    return this.#decode(normal) ?? badPath(uri, `is not ${this.charset.name}`, 'URIEncoding');
  }

  checkQuery(query: string): Reason | undefined {
    const forbidden = this.#notInQuery.exec(query)?.[0];
    return forbidden ? badCharacter('QUERY_INVALID', 'relaxedQueryChars', forbidden) : undefined;
  }

  /** Tomcat maps such a path, but `getContextPath` then throws, which fails every guard that calls it. */
  checkContextPath(contextPath: string, uri: string, path: string): Reason | undefined {
    if (contextPath === '' || uri === path || !`${path}/`.startsWith(`${contextPath}/`)) return undefined;
    if (this.#findSpelling(contextPath, uri) !== undefined) return undefined;
    return badPath(uri, 'spells its context path in a way that Tomcat cannot read back');
  }

  /** The shortest start of `uri` that reads as the context path: what `getContextPath` gives. */
  spellingOf(contextPath: string, uri: string): string {
    return this.#findSpelling(contextPath, uri) ?? contextPath;
  }

  #findSpelling(contextPath: string, uri: string): string | undefined {
    if (contextPath === '' || uri.startsWith(`${contextPath}/`)) return contextPath;
    const text = uri.replace(/^\/+/, '/');
    const wanted = contextPath.slice(1).split('/');
    const kept: (string | undefined)[] = [];
    const pieces = text.split(this.connector.encodedSolidusHandling === 'decode' ? /(?=\/|%2f)/i : /(?=\/)/);
    let [end, separators, isInParameter] = [0, 0, false];
    for (const piece of pieces) {
      isInParameter &&= !piece.startsWith('/');
      const bytes = isInParameter ? '' : this.#unescape(withoutPathParameters(piece));
      const segments = typeof bytes === 'string' ? bytes.split(/[/\\]/).map((each) => this.#decode(each)) : [];
      for (const segment of segments) {
        if (segment === '..') kept.pop();
        else if (segment !== '' && segment !== '.') kept.push(segment);
      }
      isInParameter ||= piece.includes(';');
      end += piece.length;
      // Tomcat passes over as many characters as it has dropped leading slashes, and so can miss the right place.
      if (end > uri.length - text.length) separators++;
      if ((separators < wanted.length && end < text.length) || segments.at(-1) === '') continue;
      if (kept.length === wanted.length && wanted.every((name, depth) => name === kept[depth]))
        return text.slice(0, end);
    }
    return undefined;
  }

  /** Gives a character for each byte. */
  #unescape(path: string): string | Reason {
    if (!path.includes('%')) return path;
    const { encodedSolidusHandling: slash, encodedReverseSolidusHandling: backslash } = this.connector;
    if (slash === 'reject' && /%2f/i.test(path)) return badPath(path, 'has an encoded slash', 'encodedSolidusHandling');
    if (backslash === 'reject' && /%5c/i.test(path)) {
      return badPath(path, 'has an encoded backslash', 'encodedReverseSolidusHandling');
    }
    const kept = [...(slash === 'passthrough' ? ['2f'] : []), ...(backslash === 'passthrough' ? ['5c'] : [])];
    // Where one escape is passed through, so is %25, or the two could not be told apart.
    const escaped = kept.length > 0 ? path.replace(new RegExp(`%(?=25|${kept.join('|')})`, 'gi'), '%25') : path;
    return percentDecode(escaped)?.toString('latin1') ?? badPath(path, 'has a % without two hex digits');
  }

  #decode(latin1: string): string | undefined {
    const bytes = Buffer.from(latin1, 'latin1');
    return this.tomcat.has('strictPathDecoding') ? this.charset.decodeStrictly(bytes) : this.charset.decode(bytes);
  }
}

function badPath(uri: string, fault: string, parameter?: string): Reason {
  const value = withoutPathParameters(uri);
  const fix = parameter ? `Correct the client, or change the connector's ${parameter}.` : 'Correct the client.';
  return { code: 'PATH_INVALID', parameter, value, message: `the path ${quote(value)} ${fault}`, fix };
}

function badCharacter(code: 'PATH_INVALID' | 'QUERY_INVALID', parameter: string, character: string): Reason {
  const canRelax = RELAXABLE.includes(character);
  return {
    code,
    parameter: canRelax ? parameter : undefined,
    value: character,
    message: `the ${code === 'PATH_INVALID' ? 'path' : 'query'} holds an unescaped ${quote(character)}`,
    fix: `Have the client percent-encode it${canRelax ? `, or list it in ${parameter}` : ''}.`,
  };
}
