import { UsageError } from '../core/errors.js';
import type { ConnectorOptions } from '../core/options.js';
import { messageOf, quote } from '../core/printable.js';
import type { TomcatVersion } from '../core/tomcat-version.js';
import { findCharset } from '../java/charsets.js';
import type { ConnectorSettings, ContextSettings } from './server-model.js';

export type SolidusHandling = ConnectorSettings['encodedSolidusHandling'];

const SOLIDUS_HANDLINGS: readonly SolidusHandling[] = ['reject', 'decode', 'passthrough'];
const ASCII = Buffer.from(Array.from({ length: 128 }, (_, code) => code));

/** Those of a `<Connector>` with no attributes, which are not those that the stock `server.xml` sets. */
export function connectorDefaults(tomcat: TomcatVersion): ConnectorSettings {
  return {
    maxHttpHeaderSize: 8192,
    maxHeaderCount: 100,
    maxCookieCount: 200,
    maxParameterCount: tomcat.has('thousandParameters') ? 1000 : 10_000,
    maxPostSize: 2 * 1024 * 1024,
    maxSavePostSize: 4096,
    maxPartCount: tomcat.has('partCountLimit') ? (tomcat.has('tenParts') ? 10 : 50) : -1,
    maxPartHeaderSize: tomcat.has('partCountLimit') ? 512 : 10_240,
    connectionTimeout: 60_000,
    relaxedPathChars: '',
    relaxedQueryChars: '',
    encodedSolidusHandling: 'reject',
    encodedReverseSolidusHandling: 'decode',
    allowBackslash: false,
    rejectSuspiciousURIs: false,
    allowTrace: false,
    enableLookups: false,
    URIEncoding: tomcat.has('utf8Uris') ? 'UTF-8' : 'ISO-8859-1',
    useBodyEncodingForURI: false,
    parseBodyMethods: ['POST'],
    allowedTrailerHeaders: [],
    asyncTimeout: 30_000,
    secure: false,
    redirectPort: 443,
    useSendfile: true,
  };
}

export function contextDefaults(tomcat: TomcatVersion): ContextSettings {
  return {
    cookies: true,
    useHttpOnly: true,
    usePartitioned: false,
    sessionCookiePathUsesTrailingSlash: tomcat.has('cookiePathSlash'),
    partitionedCookies: false,
    useRelativeRedirects: tomcat.has('relativeRedirects'),
    mapperContextRootRedirectEnabled: true,
    mapperDirectoryRedirectEnabled: false,
    resourceOnlyServlets: ['jsp'],
    allowCasualMultipartParsing: false,
    preemptiveAuthentication: false,
    cache: { cachingAllowed: true, cacheTtl: 5000, cacheMaxSize: 10_240, cacheObjectMaxSize: 512 },
  };
}

export function parseSolidusHandling(text: string): SolidusHandling {
  const handling = SOLIDUS_HANDLINGS.find((known) => known === text.toLowerCase());
  if (!handling) throw new Error(`${quote(text)} is none of ${SOLIDUS_HANDLINGS.join(', ')}`);
  return handling;
}

/** A path is cut at its ASCII delimiters before it is decoded, so the charset must spell them as ASCII does. */
export function parseUriEncoding(text: string): string {
  const charset = findCharset(text);
  if (!charset) throw new Error(`${quote(text)} is not a known charset`);
  if (charset.decode(ASCII) !== ASCII.toString()) throw new Error(`${quote(text)} is not a superset of ASCII`);
  return charset.name;
}

/** An option beats `server.xml`. */
export function withConnectorOptions(settings: ConnectorSettings, options: ConnectorOptions): ConnectorSettings {
  const option = <T>(name: keyof ConnectorOptions, parse: (text: string) => T): T | undefined => {
    const text = options[name];
    try {
      return text === undefined ? undefined : parse(text);
    } catch (thrown) {
      throw new UsageError(`${name}: ${messageOf(thrown)}`);
    }
  };
  return {
    ...settings,
    relaxedPathChars: options.relaxedPathChars ?? settings.relaxedPathChars,
    relaxedQueryChars: options.relaxedQueryChars ?? settings.relaxedQueryChars,
    encodedSolidusHandling: option('encodedSolidusHandling', parseSolidusHandling) ?? settings.encodedSolidusHandling,
    URIEncoding: option('URIEncoding', parseUriEncoding) ?? settings.URIEncoding,
  };
}
