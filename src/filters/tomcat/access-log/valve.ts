import path from 'node:path';
import { warning } from '../../../core/finding.js';
import { quote } from '../../../core/printable.js';
import { findCharset, UTF_8, type Charset } from '../../../java/charsets.js';
import { compileDateFormat } from '../../../java/date-format.js';
import { parseJavaInt } from '../../../java/numbers.js';
import { defineFilter } from '../../define-filter.js';
import type { FilterDefinition } from '../../definition.js';
import { beanProperty, flag, plainText, type ParamTable, type ParamValues } from '../../params.js';
import { VALVE_PARAMS } from '../values.js';
import type { Visit } from './elements.js';
import { compileExtendedPattern } from './extended-pattern.js';
import { compileJsonPattern } from './json-pattern.js';
import { LogFile, type LogFileSettings } from './log-file.js';
import { observe } from './observe.js';
import { compileLogPattern, type LogPattern } from './pattern.js';

function charset(text: string): Charset {
  const found = text === '' ? UTF_8 : findCharset(text);
  if (!found) throw new Error(`${quote(text)} is no known encoding`);
  return found;
}

const PARAMS = {
  pattern: {
    parse: compileLogPattern,
    lenient: true,
    doc: '`common`, `combined`, or text with codes. Without a pattern, nothing is logged.',
  },
  directory: {
    parse: plainText,
    default: 'logs',
    doc: 'Where the files go: relative to the folder above `--conf`, or else to the working directory.',
  },
  prefix: { parse: plainText, default: 'access_log', doc: "The start of a file's name." },
  suffix: { parse: plainText, default: '', doc: "The end of a file's name." },
  fileDateFormat: {
    parse: compileDateFormat,
    default: '.yyyy-MM-dd',
    doc: 'A Java date pattern for what stands between them. When its text changes, a new file begins.',
  },
  rotatable: flag(true, 'If false, there is one file, without a date.'),
  renameOnRotate: flag(false, 'Whether a file gets its date only when the next one begins.'),
  maxDays: {
    parse: parseJavaInt,
    default: '-1',
    lenient: true,
    doc: 'If above zero, older files with this prefix and suffix are deleted.',
  },
  buffered: flag(true, 'Whether lines may wait for up to a second. Either way, no request waits for the disk.'),
  encoding: { parse: charset, default: 'UTF-8', lenient: true, doc: 'The encoding of the files.' },
  enabled: flag(true, 'Whether to log at all.'),
  conditionIf: { parse: plainText, doc: 'Log only requests that have this attribute.' },
  conditionUnless: { parse: plainText, doc: 'Log only requests that lack this attribute.' },
  condition: { parse: plainText, doc: 'Another name for `conditionUnless`.' },
  requestAttributesEnabled: flag(
    false,
    'Whether to log the client and server as `RemoteIpValve` or `RemoteIpFilter` found them.',
  ),
  ipv6Canonical: flag(false, 'Whether to shorten IPv6 addresses, as in `::1`.'),
  checkExists: flag(false, 'Accepted; a file that was moved is always made again.'),
  locale: { parse: plainText, doc: 'Accepted; names of months and days are always English.' },
  maxLogMessageBufferSize: { parse: plainText, doc: 'Accepted, and of no effect here.' },
  ...VALVE_PARAMS,
} as const satisfies ParamTable;

type Params = ParamValues<typeof PARAMS>;

function fileSettings(params: Omit<Params, 'pattern'> & { pattern?: LogPattern }, base = '.'): LogFileSettings {
  return {
    ...params,
    directory: path.resolve(base, params.directory),
    stamp: params.rotatable ? params.fileDateFormat : () => '',
    maxDays: params.rotatable ? params.maxDays : 0,
    charset: params.encoding,
    heading: params.pattern?.heading,
  };
}

function isWanted(
  { request }: Visit,
  { conditionIf, condition, conditionUnless = condition }: Omit<Params, 'pattern'>,
): boolean {
  if (conditionUnless !== undefined && request.getAttribute(conditionUnless) != null) return false;
  return conditionIf === undefined || request.getAttribute(conditionIf) != null;
}

function defineLogValve(
  doc: string,
  pattern: Partial<Pick<typeof PARAMS.pattern, 'parse'>> & { doc?: string },
): FilterDefinition {
  const patternParam = { ...PARAMS.pattern, ...pattern };
  return defineFilter({
    doc,
    unknownParams: 'ignored',
    paramName: beanProperty,
    params: { ...PARAMS, pattern: patternParam },
    traits: { observes: true },

    *validate({ pattern }, { setting }) {
      for (const code of pattern?.unknownCodes ?? []) {
        const message = `${quote(code)} is no code of an access log, and is logged as question marks`;
        yield warning('PARAMETER_INVALID', setting('pattern').at, message, 'Correct it. A plain "%" is written "%%".');
      }
    },

    create(params, { deployment }, runtime) {
      const { pattern } = params;
      if (!pattern || !params.enabled || runtime.standIns)
        return (request, response, chain) => chain.doFilter(request, response);
      const file = new LogFile(fileSettings(params, deployment.base), runtime.log);
      runtime.onDestroy(() => file.flush());
      const write = (visit: Visit): void => {
        if (isWanted(visit, params)) file.append(pattern.format(visit, params));
      };

      return function invoke(request, response, chain) {
        observe(request, response, pattern.needsHost, write);
        return chain.doFilter(request, response);
      };
    },
  });
}

export const accessLogValve = defineLogValve(
  `Writes a line for each request, wherever it stands among the valves. The codes are Tomcat 10.1's:
\`%a %A %b %B %D %F %h %H %I %l %m %p %q %r %s %S %t %T %u %U %v %X\`, and \`%{…}\` before
\`a\`, \`c\`, \`i\`, \`L\`, \`o\`, \`p\`, \`r\`, \`s\`, \`t\` or \`T\`. Values are escaped. Session ids, nonces and values
whose name suggests a credential are masked, and \`%S\` is a digest of the session id.`,
  {},
);

export const jsonAccessLogValve = defineLogValve(
  'As `AccessLogValve`, but each line is a JSON object with a field for each code. Text between the codes is dropped.',
  { parse: compileJsonPattern },
);

export const extendedAccessLogValve = defineLogValve(
  'As `AccessLogValve`, in the W3C Extended Log File Format. `x-P(…)` sees only the parameters of the query.',
  { parse: compileExtendedPattern, doc: 'Fields such as `date time c-ip cs-method cs-uri sc-status cs(User-Agent)`.' },
);
