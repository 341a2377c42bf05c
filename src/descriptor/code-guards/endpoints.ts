import type { DeclaredEndpoint } from '../deployment.js';
import type { ApplicationClasses } from './application-classes.js';
import type { JavaClass } from './java-class.js';

const ENDPOINT = /^(?:javax|jakarta)\.websocket\.Endpoint$/;
const APPLICATION_CONFIG = /^(?:javax|jakarta)\.websocket\.server\.ServerApplicationConfig$/;
const LOCAL_CLASS = /\$\d/;

/** The classes that Tomcat's WebSocket container is handed at the start. `metadata-complete` does not hide them. */
export function findEndpoints(classes: ApplicationClasses, orderedJars: readonly string[]): DeclaredEndpoint[] {
  const describe = (type: JavaClass): DeclaredEndpoint[] => {
    const className = { text: type.name, at: type.at };
    const annotation = type.annotations.get('ServerEndpoint');
    if (annotation) return [{ role: 'annotated', className, annotation }];
    const lineage = LOCAL_CLASS.test(type.name) ? [] : classes.index.lineage(type);
    if (lineage.some((name) => APPLICATION_CONFIG.test(name))) return [{ role: 'application-config', className }];
    return lineage.some((name) => ENDPOINT.test(name)) ? [{ role: 'programmatic', className }] : [];
  };
  const found = [
    ...classes.own.flatMap(describe),
    // A library's subclasses of Endpoint are mostly clients and adapters, which nothing deploys.
    ...orderedJars
      .flatMap((jar) => classes.packedIn(jar).flatMap(describe))
      .filter(({ role }) => role !== 'programmatic'),
  ];
  return found.filter(
    ({ className }, index) => found.findIndex((it) => it.className.text === className.text) === index,
  );
}
