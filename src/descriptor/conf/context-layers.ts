import { error } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
import { parseJavaBoolean } from '../../java/numbers.js';
import type { Reading } from '../reading.js';
import type { XmlElement } from '../xml-model.js';
import type { Definition } from './definitions.js';
import { attributeOf, readRoot } from './elements.js';
import type { Host } from './hosts.js';
import { checkReplaced } from './stranded-rules.js';

const PACKED_CONTEXT = 'META-INF/context.xml';

/** The `<Context>` elements that configure the application, in the order in which Tomcat applies them. */
export function contextLayers(host: Host, definition: Definition | undefined, reading: Reading): XmlElement[] {
  const own = definition ? definedContext(definition, host, reading) : packedContext(host, reading);
  const overrides = own !== undefined && parseJavaBoolean(attributeOf(own, 'override')?.text ?? '');
  const sources = overrides ? [] : [reading.conf?.read('context.xml'), host.xmlBase?.read('context.xml.default')];
  const defaults = sources.map((source) => readRoot(source, 'Context', reading));
  // A context in server.xml exists before the defaults are read, so that they beat it, and its valves run first.
  const layers = definition?.inServerXml ? [own, ...defaults] : [...defaults, own];
  return layers.filter((layer) => layer !== undefined);
}

/** A definition in the conf folder takes the place of the application's own file; the two are not merged. */
function definedContext(definition: Definition, host: Host, reading: Reading): XmlElement | undefined {
  const { application, property, report } = reading;
  for (const finding of definition.findings) report(finding);
  const packed = readRoot(application.root?.read(PACKED_CONTEXT), 'Context', { property, report: () => {} });
  if (packed) checkReplaced(packed, definition, host, reading);
  return definition.element;
}

function packedContext({ elements, xmlBase }: Host, reading: Reading): XmlElement | undefined {
  const source = reading.application.root?.read(PACKED_CONTEXT);
  const deployXml = elements && attributeOf(elements.host, 'deployXML');
  if (source && deployXml && !parseJavaBoolean(deployXml.text)) {
    const message = 'the host has deployXML="false", so Tomcat does not deploy an application that has this file';
    const fix = `Copy it into ${xmlBase?.name}, named after the context path: ROOT.xml for the root.`;
    reading.report(error('CONTEXT_XML_FORBIDDEN', startOf(source.file), message, fix));
  }
  return readRoot(source, 'Context', reading);
}
