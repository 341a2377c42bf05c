import { error } from '../../core/finding.js';
import type { Reading, ServerConfiguration } from '../reading.js';
import { Attributes } from './attributes.js';
import { checkClassNames } from './class-names.js';
import { portOf, readConnector } from './connector.js';
import { contextLayers } from './context-layers.js';
import { readContextSettings, readJarScanFilter, readParameters } from './context.js';
import { definitionInForce, definitionsOf, otherContextsOf, type Definition } from './definitions.js';
import { attributeOf, childrenOf, contentOf } from './elements.js';
import { defaultHostOf, hostNamesOf, listHosts, wantedHosts, type Host } from './hosts.js';
import { readPipeline } from './pipeline.js';
import { readRealm } from './realms.js';
import { checkUnusedDefinitions, deploysApplication } from './stranded-rules.js';
import { checkContext, checkJaspicProviders, checkServer } from './unimplemented.js';

interface Candidate {
  readonly host: Host;
  readonly definitions: readonly Definition[];
}

/** Reads `server.xml` and the context files, of which there may be just the application's `META-INF/context.xml`. */
export function readConf(reading: Reading): ServerConfiguration {
  const { report } = reading;
  const candidates = candidatesOf(reading);
  const [{ host, definitions }] = candidates;
  checkAgreement(candidates, reading);
  for (const candidate of candidates) checkUnusedDefinitions(candidate.host, candidate.definitions, reading);
  const layers = contextLayers(host, definitionInForce(definitions, reading), reading);
  checkClassNames(host.elements ? [host.elements.server, ...layers] : layers, reading);
  checkServer(host, report);
  for (const layer of layers) checkContext(layer, report);
  checkJaspicProviders(reading);
  const others = candidates.flatMap((candidate) => otherContextsOf(candidate.host, candidate.definitions, reading));
  return {
    server: {
      connector: {
        ...readConnector([...new Set(candidates.flatMap((candidate) => candidate.host.connectors))], reading),
        defaultHost: defaultHostOf(host),
      },
      context: readContextSettings(layers, reading),
      ...readPipeline(host, layers, report),
      hostFolder: host.xmlBase?.path,
      realm: readRealm({ host, layers }, reading),
      otherContexts: [...new Set(others)],
      hostNames: hostNamesOf(candidates.map((candidate) => candidate.host)),
    },
    parameters: readParameters(layers, report),
    jarScanFilter: readJarScanFilter(layers, report),
    namespaceAware: new Attributes(layers, report).boolean('xmlNamespaceAware'),
    hostDefaults: host.xmlBase?.read('web.xml.default'),
  };
}

/** The hosts that evidently deploy the application; if none does, any could. */
function candidatesOf(reading: Reading): [Candidate, ...Candidate[]] {
  const candidateOf = (host: Host): Candidate => ({ host, definitions: definitionsOf(host, reading) });
  const [first, ...others] = wantedHosts(reading);
  const all: [Candidate, ...Candidate[]] = [candidateOf(first), ...others.map(candidateOf)];
  const [deploying, ...more] = all.filter(({ host, definitions }) => deploysApplication(host, definitions, reading));
  return deploying ? [deploying, ...more] : all;
}

function checkAgreement(candidates: readonly [Candidate, ...Candidate[]], reading: Reading): void {
  if (candidates.length === 1) return;
  if (new Set(candidates.map((candidate) => rulesOf(candidate, reading))).size === 1) return;
  const [{ host: first }] = candidates;
  const hosts = candidates.map(({ host }) => host);
  const [connector] = first.connectors;
  const sharesName = hosts.some((host) => host !== first && host.name === first.name);
  const choice = `--virtual-host ${first.name}${sharesName && connector ? ` --connector ${portOf(connector)}` : ''}`;
  const message = `the hosts ${listHosts(hosts)} could each run the application, and their rules differ`;
  reading.report(error('HOST_AMBIGUOUS', first.at, message, `Choose the one that webxml replaces, as in ${choice}.`));
}

/** All that the host would do to the application, as text that can be compared. */
function rulesOf({ host, definitions }: Candidate, reading: Reading): string {
  const { elements, xmlBase } = host;
  const containers = elements ? [elements.service, elements.engine, elements.host] : [];
  const definition = definitionInForce(definitions, reading);
  const hostAttributes = ['className', 'contextClass', 'configClass', 'deployXML', 'errorReportValveClass'];
  return JSON.stringify([
    ['Valve', 'Realm', 'Listener', 'Cluster'].map((name) => childrenOf(containers, name).map((c) => contentOf(c))),
    hostAttributes.map((name) => containers.flatMap((container) => attributeOf(container, name)?.text ?? [])),
    definition && [definition.inServerXml, definition.element && contentOf(definition.element, ['docBase'])],
    ['context.xml.default', 'web.xml.default', 'rewrite.config'].map((name) =>
      xmlBase?.read(name)?.bytes.toString('latin1'),
    ),
  ]);
}
