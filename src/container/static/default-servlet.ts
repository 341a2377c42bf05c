import { error, isError, warning, type Finding } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { Deployment } from '../../descriptor/deployment.js';
import type { ServletDeclaration } from '../../descriptor/model.js';
import type { Environment, Runtime } from '../../filters/definition.js';
import { knownCharset, plainText, readParams, type ParamTable, type ParamValues } from '../../filters/params.js';
import { parseJavaBoolean, parseJavaInt } from '../../java/numbers.js';
import type { Servlet } from '../../servlet/components.js';
import type { DocumentRoot } from './document-root.js';
import { strongTagger, weakTag } from './entity-tags.js';
import { GZIP, parseCompressions } from './precompressed.js';
import type { Encodings } from './send-file.js';
import { StaticFiles, type StaticSettings } from './static-files.js';

const TUNING = { parse: parseJavaInt, doc: 'A whole number, without effect here.' };
const LISTING_LOOK = { parse: plainText, doc: 'Without effect here: listings have one plain form.' };
const STYLESHEET = { parse: plainText, doc: 'Not implemented: with `listings`, it stops the start.' };

const PARAMS = {
  listings: { parse: parseJavaBoolean, default: 'false', doc: 'Whether a directory without a welcome file is listed.' },
  readonly: { parse: parseJavaBoolean, default: 'true', doc: 'Without effect: PUT and DELETE always get 405.' },
  allowPostAsGet: { parse: parseJavaBoolean, default: 'true', doc: 'Whether a POST gets the file too.' },
  precompressed: { parse: parseCompressions, doc: '`true`, or pairs such as `br=.br,gzip=.gz`.' },
  gzip: { parse: parseJavaBoolean, default: 'false', doc: 'The same as `precompressed` with `gzip=.gz`.' },
  useAcceptRanges: { parse: parseJavaBoolean, default: 'true', doc: 'Whether `Accept-Ranges` is sent.' },
  useStrongETags: { parse: parseJavaBoolean, default: 'false', doc: 'Whether an ETag is the hash of the content.' },
  fileEncoding: { parse: knownCharset, default: 'UTF-8', doc: 'The charset of text files.' },
  useBomIfPresent: { parse: parseMarkHandling, default: 'true', doc: '`true`, `false` or `pass-through`.' },
  allowPartialPut: { parse: parseJavaBoolean, doc: 'Without effect, as there is no PUT.' },
  debug: TUNING,
  input: TUNING,
  output: TUNING,
  sendfileSize: {
    parse: parseJavaInt,
    default: '48',
    doc: 'In KiB. As in Tomcat, the connector does not compress a larger file.',
  },
  readmeFile: LISTING_LOOK,
  showServerInfo: LISTING_LOOK,
  sortListings: LISTING_LOOK,
  sortDirectoriesFirst: LISTING_LOOK,
  globalXsltFile: STYLESHEET,
  contextXsltFile: STYLESHEET,
  localXsltFile: STYLESHEET,
} as const satisfies ParamTable;

type Params = ParamValues<typeof PARAMS>;

function parseMarkHandling(text: string): Encodings['byteOrderMark'] {
  const handling = text.toLowerCase();
  if (handling === 'true' || handling === 'false' || handling === 'pass-through') return handling;
  throw new Error(`${quote(text)} is none of true, false and pass-through`);
}

/** Returns nothing if it has reported an error. */
export function configureDefaultServlet(
  declaration: ServletDeclaration,
  environment: Environment,
): ((runtime: Runtime, root: DocumentRoot) => Servlet) | undefined {
  const params = readParams(PARAMS, 'ignored', declaration, environment);
  if (!params) return undefined;
  const unsupported = [...unsupportedParams(declaration, params)];
  unsupported.forEach(environment.report);
  if (unsupported.some(isError)) return undefined;
  return (runtime, root) => {
    const files = new StaticFiles(root, settingsOf(params, environment.deployment, root), runtime.log);
    return defaultServlet(files, params.allowPostAsGet, environment.tomcat);
  };
}

function* unsupportedParams(declaration: ServletDeclaration, params: Params): Iterable<Finding> {
  for (const { name, value } of declaration.params) {
    if (name.text === 'readonly' && !params.readonly) {
      const message = `readonly is ${quote(value.text)}, but the default servlet answers 405 to PUT and DELETE`;
      yield warning(
        'STATIC_UNSUPPORTED',
        value.at,
        message,
        'Set it to true, or bind a servlet that takes the uploads.',
      );
    } else if (name.text.endsWith('XsltFile') && params.listings) {
      const message = `${name.text} is not implemented, and a plain listing may show what the stylesheet leaves out`;
      yield error('STATIC_UNSUPPORTED', name.at, message, `Remove ${name.text}, or set listings to false.`);
    }
  }
}

function settingsOf(params: Params, { descriptor, server }: Deployment, root: DocumentRoot): StaticSettings {
  const usesSendfile = server.connector.useSendfile && params.sendfileSize > 0;
  return {
    listings: params.listings,
    acceptRanges: params.useAcceptRanges,
    compressions: params.precompressed ?? (params.gzip ? [GZIP] : []),
    encodings: {
      file: params.fileEncoding,
      byteOrderMark: params.useBomIfPresent,
      defaultResponse: descriptor.responseEncoding?.text ?? 'ISO-8859-1',
    },
    entityTag: params.useStrongETags ? strongTagger() : weakTag,
    cache: server.context.cache,
    sendfileBytes: usesSendfile ? params.sendfileSize * 1024 : Infinity,
    jspFiles: new Set(descriptor.servlets.map(({ jspFile }) => jspFile && root.realPath(jspFile.text))),
  };
}

function defaultServlet(files: StaticFiles, allowPostAsGet: boolean, tomcat: TomcatVersion): Servlet {
  const allow = allowPostAsGet ? 'OPTIONS, GET, HEAD, POST' : 'OPTIONS, GET, HEAD';
  const known = ['OPTIONS', 'POST', 'PUT', 'DELETE', ...(tomcat.has('patchIsKnown') ? ['PATCH'] : [])];
  const forbidden = tomcat.has('readOnlyIsNotAllowed') ? [] : ['PUT', 'DELETE'];
  return {
    service(request, response) {
      const method = request.getMethod();
      const dispatcher = request.getDispatcherType();
      const postIsGet = method === 'POST' && (allowPostAsGet || dispatcher !== 'REQUEST');
      if (method === 'GET' || method === 'HEAD' || postIsGet || dispatcher === 'ERROR') {
        return files.serve(request, response);
      }
      if (!known.includes(method)) return response.sendError(501);
      if (forbidden.includes(method)) return response.sendError(403);
      response.setHeader('Allow', allow);
      return method === 'OPTIONS' ? undefined : response.sendError(405);
    },
  };
}
