import type { CatalogueEntry } from '../../filters/catalogue-entry.js';
import { CONTEXT_LOADER_LISTENER, DISPATCHER_SERVLET, FILTER_PACKAGE } from './class-names.js';

function filter(name: string, load: CatalogueEntry['load']): CatalogueEntry {
  return { kind: 'filter', classNames: [`${FILTER_PACKAGE}.${name}`], load };
}

export const SPRING_ENTRIES: readonly CatalogueEntry[] = [
  filter('CharacterEncodingFilter', async () => (await import('./character-encoding.js')).characterEncoding),
  filter('CorsFilter', async () => (await import('./cors/definition.js')).corsFilterClass),
  filter('DelegatingFilterProxy', async () => (await import('./delegating-filter-proxy.js')).delegatingFilterProxy),
  filter('ForwardedHeaderFilter', async () => (await import('./forwarded/filter.js')).forwardedHeader),
  filter('HiddenHttpMethodFilter', async () => (await import('./hidden-http-method.js')).hiddenHttpMethod),
  filter('RequestContextFilter', async () => (await import('./request-context.js')).requestContext),
  {
    kind: 'servlet-front',
    classNames: [DISPATCHER_SERVLET],
    load: async () => (await import('./dispatcher-servlet.js')).dispatcherServlet,
  },
];

/** Listeners whose work webxml does in another way, so that they need no port. */
export const SPRING_LISTENERS: readonly string[] = [
  CONTEXT_LOADER_LISTENER,
  'org.springframework.web.context.request.RequestContextListener',
  // It serves only concurrency control, which stops the start by itself.
  'org.springframework.security.web.session.HttpSessionEventPublisher',
];
