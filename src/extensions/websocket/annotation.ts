import type { Annotation } from '../../descriptor/annotation.js';

/** What `@ServerEndpoint` says that can be known without loading the class. */
export interface EndpointAnnotation {
  readonly path: string;
  readonly subprotocols: readonly string[];
  readonly hasConfigurator: boolean;
}

/** Gives nothing if the path or a subprotocol is not a string that could be read. */
export function readEndpointAnnotation(annotation: Annotation): EndpointAnnotation | undefined {
  const { value: path, subprotocols: written = [] } = annotation;
  const subprotocols = [written].flat();
  if (typeof path !== 'string' || !subprotocols.every((name) => typeof name === 'string')) return undefined;
  return { path, subprotocols, hasConfigurator: 'configurator' in annotation };
}
