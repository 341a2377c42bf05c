import { UsageError } from '../../core/errors.js';
import { error, warning, type Report } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import { parseJavaBoolean } from '../../java/numbers.js';
import { compilePattern } from '../../java/regex.js';
import type { Reading } from '../reading.js';
import {
  connectorDefaults,
  parseSolidusHandling,
  parseUriEncoding,
  withConnectorOptions,
  type SolidusHandling,
} from '../server-defaults.js';
import type { CompressionSettings, ConnectorSettings } from '../server-model.js';
import type { XmlElement } from '../xml-model.js';
import { Attributes, type KeysOf } from './attributes.js';
import { attributeOf, checkChildren, childrenOf, commaList, ignored, unsupported } from './elements.js';
import { checkListeners } from './listeners.js';

const TOMCAT_PROTOCOL = /^(?:HTTP\/1\.1|AJP\/1\.3|org\.apache\.coyote\.(?:http11|ajp)\.\w+)$/;
const COMPRESSIBLE_TYPES =
  'text/html,text/xml,text/plain,text/css,text/javascript,application/javascript,application/json,application/xml';
const DEMANDS_CERTIFICATE = /^(?:true|yes|required?)$/i;

export function portOf(connector: XmlElement): string {
  return attributeOf(connector, 'port')?.text ?? '-1';
}

/** Those of `connectors` that `--connector` leaves. */
export function wantedConnectors(connectors: readonly XmlElement[], { options }: Reading): readonly XmlElement[] {
  if (options.connector === undefined) return connectors;
  const port = String(options.connector);
  const wanted = connectors.filter((connector) => portOf(connector) === port);
  if (wanted.length > 0) return wanted;
  throw new UsageError(`no <Connector> has the port ${quote(port)}; there are: ${listPorts(connectors) || 'none'}`);
}

/** The settings of the one connector that applies, or of several that agree. */
export function readConnector(connectors: readonly XmlElement[], reading: Reading): ConnectorSettings {
  const { options, report, tomcat } = reading;
  const candidates = wantedConnectors(connectors, reading);
  const chosen = candidates.find(isPlainHttp) ?? candidates[0];
  if (!chosen) return withConnectorOptions(connectorDefaults(tomcat), options);
  const differences = new Set(candidates.flatMap((other) => differencesOf(chosen, other, reading)));
  if (differences.size > 0) {
    const message = `the connectors on ports ${listPorts(candidates)} differ in ${[...differences].join(', ')}`;
    const fix = `Choose the one that webxml replaces, as in --connector ${portOf(chosen)}.`;
    report(error('CONNECTOR_AMBIGUOUS', chosen.at, message, fix));
  }
  checkTransport(chosen, report);
  return settingsOf(chosen, reading);
}

function listPorts(connectors: readonly XmlElement[]): string {
  return connectors.map(portOf).join(', ');
}

function isTls(connector: XmlElement): boolean {
  return parseJavaBoolean(attributeOf(connector, 'SSLEnabled')?.text ?? '');
}

function isPlainHttp(connector: XmlElement): boolean {
  return !isTls(connector) && !/ajp/i.test(attributeOf(connector, 'protocol')?.text ?? '');
}

/** These decide nothing about a request. */
const TUNING = ['connectionTimeout', 'maxConnections', 'useSendfile'];

/** A TLS connector never redirects to another port. */
function differencesOf(chosen: XmlElement, other: XmlElement, reading: Reading): string[] {
  const [ours, theirs] = [comparable(chosen, reading), comparable(other, reading)];
  const immaterial = isTls(other) ? [...TUNING, 'redirectPort'] : TUNING;
  return [...ours.keys()].filter((name) => !immaterial.includes(name) && ours.get(name) !== theirs.get(name));
}

function comparable(connector: XmlElement, reading: Reading): Map<string, string> {
  const settings = settingsOf(connector, { ...reading, report: () => {} });
  const all = { ...settings, compression: undefined, 'client certificates': certificateDemands(connector).length > 0 };
  return new Map(Object.entries(all).map(([name, value]) => [name, JSON.stringify(value)]));
}

function certificateDemands(connector: XmlElement): XmlElement[] {
  if (!isTls(connector)) return [];
  return [connector, ...childrenOf(connector, 'SSLHostConfig')].filter((element) =>
    ['clientAuth', 'SSLVerifyClient', 'certificateVerification'].some((name) =>
      DEMANDS_CERTIFICATE.test(attributeOf(element, name)?.text ?? ''),
    ),
  );
}

function checkTransport(connector: XmlElement, report: Report): void {
  checkChildren(connector, ['SSLHostConfig', 'UpgradeProtocol', 'Listener'], report);
  checkListeners(connector, report);
  const protocol = attributeOf(connector, 'protocol');
  if (protocol && !TOMCAT_PROTOCOL.test(protocol.text)) {
    report(unsupported(protocol.at, `the protocol ${quote(protocol.text)}`));
  }
  for (const { at } of certificateDemands(connector)) report(unsupported(at, 'the demand for a client certificate'));
  for (const { at } of childrenOf(connector, 'UpgradeProtocol')) report(ignored(at, '<UpgradeProtocol>'));
  const address = attributeOf(connector, 'address');
  if (address) report(ignored(address.at, 'the address to listen on', 'Give it with --host; the default is loopback.'));
  if (isTls(connector)) {
    const message = 'this connector speaks TLS, but only a request that really came over TLS counts as secure here';
    const fix = 'Serve with --tls-cert and --tls-key, or end TLS in a proxy and add a RemoteIpValve.';
    report(warning('CONNECTOR_TLS', connector.at, message, fix));
  }
}

function settingsOf(connector: XmlElement, { options, report, tomcat }: Reading): ConnectorSettings {
  const given = new Attributes([connector], report);
  const defaults = connectorDefaults(tomcat);
  const number = (name: KeysOf<ConnectorSettings, number>): number => given.number(name) ?? defaults[name];
  const boolean = (name: KeysOf<ConnectorSettings, boolean>): boolean => given.boolean(name) ?? defaults[name];
  const solidus = (name: KeysOf<ConnectorSettings, SolidusHandling>): SolidusHandling =>
    given.parsed(name, parseSolidusHandling) ?? defaults[name];
  const bothHeaderSizes = number('maxHttpHeaderSize');
  const [scheme, secure] = [given.text('scheme'), boolean('secure')];
  const settings: ConnectorSettings = {
    maxHttpHeaderSize: given.number('maxHttpRequestHeaderSize') ?? bothHeaderSizes,
    maxHeaderCount: number('maxHeaderCount'),
    maxCookieCount: number('maxCookieCount'),
    maxParameterCount: number('maxParameterCount'),
    maxPostSize: number('maxPostSize'),
    maxSavePostSize: number('maxSavePostSize'),
    maxPartCount: number('maxPartCount'),
    maxPartHeaderSize: number('maxPartHeaderSize'),
    connectionTimeout: number('connectionTimeout'),
    maxConnections: given.number('maxConnections'),
    relaxedPathChars: given.text('relaxedPathChars') ?? defaults.relaxedPathChars,
    relaxedQueryChars: given.text('relaxedQueryChars') ?? defaults.relaxedQueryChars,
    encodedSolidusHandling: solidus('encodedSolidusHandling'),
    encodedReverseSolidusHandling: solidus('encodedReverseSolidusHandling'),
    allowBackslash: boolean('allowBackslash'),
    rejectSuspiciousURIs: boolean('rejectSuspiciousURIs'),
    allowTrace: boolean('allowTrace'),
    enableLookups: boolean('enableLookups'),
    URIEncoding: given.parsed('URIEncoding', parseUriEncoding) ?? defaults.URIEncoding,
    useBodyEncodingForURI: boolean('useBodyEncodingForURI'),
    parseBodyMethods: given.parsed('parseBodyMethods', parseBodyMethods) ?? defaults.parseBodyMethods,
    allowedTrailerHeaders: commaList((given.text('allowedTrailerHeaders') ?? '').toLowerCase()),
    asyncTimeout: number('asyncTimeout'),
    proxyName: given.text('proxyName') || undefined,
    proxyPort: given.number('proxyPort') || undefined,
    // On a TLS connector these two describe its encryption. Kept, they would pass plain HTTP off as confidential.
    scheme: isTls(connector) || scheme === 'http' ? undefined : scheme,
    secure: secure && !isTls(connector),
    redirectPort: number('redirectPort'),
    compression: compressionOf(given),
    useSendfile: boolean('useSendfile'),
  };
  given.accept('port', 'protocol', 'address', 'SSLEnabled', 'clientAuth', 'SSLVerifyClient');
  given.reportRest();
  return withConnectorOptions(settings, options);
}

/** `compression` is `on`, `force`, or the least size to compress. Anything else switches it off. */
function compressionOf(given: Attributes): CompressionSettings | undefined {
  const mode = given.text('compression') ?? 'off';
  const size = /^\d+$/.test(mode) ? Number(mode) : undefined;
  // Older versions spell this attribute with an "a".
  const types = [given.text('compressibleMimeType'), given.text('compressableMimeType')].find(Boolean);
  const settings = {
    isForced: mode === 'force',
    minSize: given.number('compressionMinSize') ?? size ?? 2048,
    mimeTypes: commaList(types ?? COMPRESSIBLE_TYPES),
    sparedUserAgents: given.parsed('noCompressionUserAgents', (text) => (text ? compilePattern(text) : undefined)),
    sparesStrongETags: given.boolean('noCompressionStrongETag') ?? true,
  };
  return mode === 'on' || mode === 'force' || size !== undefined ? settings : undefined;
}

function parseBodyMethods(text: string): string[] {
  const methods = commaList(text);
  if (methods.includes('TRACE')) throw new Error('a TRACE request has no body');
  return methods;
}
