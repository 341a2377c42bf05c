// Where a controller takes a request, Spring MVC matches a parsed path, and elsewhere a cleaned one. The controllers are
// not known here, so a request has to be judged both ways.
import type { Position } from '../../../core/position.js';
import type { Reason } from '../../../core/refusal.js';
import { UTF_8 } from '../../../java/charsets.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { HttpServletRequestWrapper } from '../../../servlet/request-wrapper.js';
import { cleanPath } from '../lookup-path.js';

const MAY_PARSE_OTHERWISE = /%|\/[/;]/;
/** Stands for a segment that cleaning would drop or split. No pattern spells it. */
const ODD_SEGMENT = '\uFFFD';

/** The same request, which an MVC pattern is to match as it would beside a controller. */
export class ControllerReading extends HttpServletRequestWrapper {
  /** @param isCut Whether `path` is only the start, and nothing but a final `/**` matches the rest. */
  constructor(
    request: HttpServletRequest,
    private readonly path: string,
    private readonly isCut: boolean,
  ) {
    super(request);
  }

  isMatchedBy(pattern: string, matches: (path: string) => boolean): boolean {
    if (!this.isCut) return matches(this.path);
    return pattern === '/**' || (pattern.endsWith('/**') && this.path !== '' && matches(this.path));
  }
}

export function isUnderPrefix(request: HttpServletRequest): boolean {
  return request.getServletPath() !== '' && request.getHttpServletMapping().getMappingMatch() === 'PATH';
}

function depthOf(path: string): number {
  return path.split('/').length - 1;
}

/** None for an ordinary path, which reads the same both ways. */
export function controllerReadings(request: HttpServletRequest): ControllerReading[] {
  const uri = request.getRequestURI();
  // The bare prefix of a servlet leaves an empty path.
  if (request.getPathInfo() === null && isUnderPrefix(request)) return [new ControllerReading(request, '', true)];
  if (!MAY_PARSE_OTHERWISE.test(uri)) return [];
  const mapped = request.getContextPath() + (isUnderPrefix(request) ? request.getServletPath() : '');
  const sent = uri.split('/').slice(depthOf(mapped) + 1);
  const segments = sent.map((segment, index) => {
    // Always as UTF-8, where the cleaned path follows the charset that the client names.
    const name = cleanPath(segment, UTF_8.name).replaceAll('/', ODD_SEGMENT);
    return name === '' && (segment !== '' || index < sent.length - 1) ? undefined : name;
  });
  const pathOf = (names: typeof segments): string => names.map((name) => `/${name ?? ODD_SEGMENT}`).join('');
  const whole = new ControllerReading(request, pathOf(segments), false);
  // Some wildcards take an empty segment, and others do not.
  const empty = segments.indexOf(undefined);
  return empty < 0 ? [whole] : [whole, new ControllerReading(request, pathOf(segments.slice(0, empty)), true)];
}

export function dependsOnController(at: Position): Reason {
  return {
    code: 'PATH_AMBIGUOUS',
    message:
      'if a controller takes this path, Spring MVC matches it with another chain, or with a rule that refuses it',
    fix: 'Have the client spell the path plainly, or use Ant patterns: request-matcher="ant" on <http>.',
    at,
  };
}
