import { error, type Report } from '../../core/finding.js';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { findCharset } from '../../java/charsets.js';
import { parseJavaInt } from '../../java/numbers.js';
import type { XmlElement } from '../xml-model.js';
import type { WebDocument } from './document.js';
import { ElementReader, elementsAt, setPresent, textsAt } from './element-reader.js';
import { Layer } from './layer.js';
import { readComponents } from './read-components.js';
import { readSecurity } from './read-security.js';
import { readSessionConfig } from './session-config.js';

/** Nothing here uses these, but Tomcat refuses two of one name. */
const UNIQUE_NAMES = [
  'env-entry/env-entry-name',
  'resource-ref/res-ref-name',
  'resource-env-ref/resource-env-ref-name',
  'message-destination/message-destination-name',
  'message-destination-ref/message-destination-ref-name',
  'post-construct/lifecycle-callback-class',
  'pre-destroy/lifecycle-callback-class',
  'taglib/taglib-uri',
  'jsp-config/taglib/taglib-uri',
];

/** Several documents are read as if they were one, as Tomcat does with the defaults of the server and the host. */
export function readLayer(documents: readonly (WebDocument | undefined)[], report: Report): Layer {
  const layer = new Layer();
  const read = new ElementReader(report);
  for (const document of documents) {
    if (!document) continue;
    const { root } = document;
    readSettings(root, layer, read);
    readComponents(root, layer, read);
    readSecurity(root, layer, read);
    readSessionConfig(root, layer, read);
    readLists(root, layer, read);
    readJspConfig(document, layer, read);
    for (const path of UNIQUE_NAMES) requireUnique(root, path, read);
  }
  return layer;
}

function readSettings(root: XmlElement, { settings }: Layer, read: ElementReader): void {
  setPresent(settings, {
    // There may be one for each language.
    'display-name': textsAt(root, 'display-name').at(-1),
    'request-character-encoding': readEncoding(root, 'request-character-encoding', read),
    'response-character-encoding': readEncoding(root, 'response-character-encoding', read),
    'deny-uncovered-http-methods': textsAt(root, 'deny-uncovered-http-methods')[0],
  });
}

function readEncoding(root: XmlElement, name: string, read: ElementReader): Located | undefined {
  const encoding = read.text(root, name);
  if (!encoding || findCharset(encoding.text)) return encoding;
  const message = `the encoding ${quote(encoding.text)} is unknown`;
  read.report(error('VALUE_INVALID', encoding.at, message, 'Name an encoding such as UTF-8.'));
  return undefined;
}

function readLists(root: XmlElement, layer: Layer, read: ElementReader): void {
  for (const element of elementsAt(root, 'context-param')) addContextParam(element, layer, read);
  for (const element of elementsAt(root, 'error-page')) addErrorPage(element, layer, read);
  for (const className of textsAt(root, 'listener/listener-class')) layer.listeners.push(className);
  const welcomeFiles = textsAt(root, 'welcome-file-list/welcome-file').map(({ text }) => text);
  if (welcomeFiles.length > 0) layer.welcomeFiles = welcomeFiles;
  for (const element of elementsAt(root, 'mime-mapping')) {
    const [extension, type] = [read.required(element, 'extension'), read.required(element, 'mime-type')];
    if (extension && type) layer.mimeTypes.set(extension.text.toLowerCase(), type);
  }
  for (const element of elementsAt(root, 'locale-encoding-mapping-list/locale-encoding-mapping')) {
    const [locale, encoding] = [read.required(element, 'locale'), read.required(element, 'encoding')];
    if (locale && encoding) layer.localeEncodings.set(locale.text, encoding);
  }
}

function addContextParam(element: XmlElement, { contextParams }: Layer, read: ElementReader): void {
  const [name, value] = [read.required(element, 'param-name'), read.required(element, 'param-value')];
  if (!name || !value) return;
  const earlier = contextParams.get(name.text)?.name;
  if (earlier?.at.file === name.at.file) read.overridden(`the parameter ${quote(name.text)}`, earlier.at, name.at);
  contextParams.set(name.text, { name, value });
}

function addErrorPage(element: XmlElement, { errorPages }: Layer, read: ElementReader): void {
  const code = read.number(element, 'error-code', parseJavaInt);
  const exceptionType = read.text(element, 'exception-type');
  const written = read.wanted(element, 'location', 'so no page of the application is shown for these errors');
  if (code && exceptionType) read.overridden('<error-code>', code.at, exceptionType.at);
  const location = written ? read.decoded(written) : { text: '', at: element.at };
  const status = exceptionType || !code || code.text === '0' ? undefined : Number(code.text);
  const key = exceptionType?.text ?? String(status ?? 'default');
  const earlier = errorPages.get(key)?.location;
  if (earlier?.at.file === location.at.file) read.overridden(`the error page ${quote(key)}`, earlier.at, location.at);
  errorPages.set(key, { status, exceptionType, location, ...(!written && { lacksLocation: true }) });
}

function readJspConfig({ root, dtd }: WebDocument, layer: Layer, read: ElementReader): void {
  read.only(root, 'jsp-config');
  for (const group of elementsAt(root, 'jsp-config/jsp-property-group')) {
    layer.jspPropertyGroups.push({
      urlPatterns: read.urlPatterns(group),
      settings: new Map(group.children.map(({ name, content }) => [name, content.text])),
      preludes: textsAt(group, 'include-prelude').map(({ text }) => text),
      codas: textsAt(group, 'include-coda').map(({ text }) => text),
    });
  }
  for (const taglib of elementsAt(root, dtd ? 'taglib' : 'jsp-config/taglib')) {
    const [uri, location] = ['taglib-uri', 'taglib-location'].map((name) => textsAt(taglib, name).at(-1));
    if (uri && location) layer.taglibs.set(uri.text, location);
  }
  const [misplaced, fix] = dtd
    ? ['jsp-config/taglib', `With the ${dtd} DOCTYPE, put it directly in <web-app>.`]
    : ['taglib', 'Without a 2.2 or 2.3 DOCTYPE, put it in <jsp-config>.'];
  for (const { at } of elementsAt(root, misplaced)) {
    read.report(error('ELEMENT_MISPLACED', at, "this <taglib> does not fit the descriptor's version", fix));
  }
}

function requireUnique(root: XmlElement, path: string, read: ElementReader): void {
  const seen = new Map<string, Located>();
  for (const { name, content } of elementsAt(root, path)) {
    const earlier = seen.get(content.text);
    if (earlier) read.duplicate(`the <${name}> ${quote(content.text)}`, content.at, earlier.at);
    else seen.set(content.text, content);
  }
}
