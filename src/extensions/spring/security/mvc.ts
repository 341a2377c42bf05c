import path from 'node:path';
import type { Deployment } from '../../../descriptor/deployment.js';
import { DISPATCHER_SERVLET } from '../class-names.js';

/** Whether Spring MVC is on the application's class path, as far as its jars and its descriptor show. */
export function hasSpringMvc({ jars, descriptor }: Deployment): boolean {
  return (
    jars.some((jar) => path.basename(jar).startsWith('spring-webmvc')) ||
    descriptor.servlets.some(({ className }) => className.text === DISPATCHER_SERVLET)
  );
}
