import type { Extension } from '../../container/plan/extension.js';
import type { CatalogueEntry } from '../../filters/catalogue.js';
import { CONTEXT_LOADER_LISTENER, DISPATCHER_SERVLET, FILTER_PACKAGE } from './class-names.js';
import { SPRING_CODES } from './codes.js';
import { SPRING_SECURITY_CODES } from './security/codes.js';
import { SPRING_TAG_LIBRARIES } from './tags/entries.js';

function filter(name: string, load: CatalogueEntry['load']): CatalogueEntry {
  return { kind: 'filter', classNames: [`${FILTER_PACKAGE}.${name}`], load };
}

const FILTERS: readonly CatalogueEntry[] = [
  filter('CharacterEncodingFilter', async () => (await import('./character-encoding.js')).characterEncoding),
  filter('CorsFilter', async () => (await import('./cors/definition.js')).corsFilterClass),
  {
    ...filter(
      'DelegatingFilterProxy',
      async () => (await import('./delegating-filter-proxy.js')).delegatingFilterProxy,
    ),
    delegates: true,
  },
  filter('ForwardedHeaderFilter', async () => (await import('./forwarded/filter.js')).forwardedHeader),
  filter('HiddenHttpMethodFilter', async () => (await import('./hidden-http-method.js')).hiddenHttpMethod),
  filter('RequestContextFilter', async () => (await import('./request-context.js')).requestContext),
  filter('ShallowEtagHeaderFilter', async () => (await import('./shallow-etag.js')).shallowEtag),
  {
    kind: 'filter',
    classNames: ['org.springframework.web.multipart.support.MultipartFilter'],
    load: async () => (await import('./multipart.js')).multipartFilter,
  },
  {
    kind: 'servlet-front',
    classNames: [DISPATCHER_SERVLET],
    load: async () => (await import('./dispatcher-servlet.js')).dispatcherServlet,
  },
];

const LISTENERS: readonly string[] = [
  CONTEXT_LOADER_LISTENER,
  'org.springframework.web.context.request.RequestContextListener',
  // Concurrency control looks for it in the descriptor, and does its work.
  'org.springframework.security.web.session.HttpSessionEventPublisher',
];

export const SPRING_EXTENSION: Extension = {
  name: 'Spring',
  filters: FILTERS,
  listeners: LISTENERS,
  tagLibraries: SPRING_TAG_LIBRARIES,
  codes: { ...SPRING_CODES, ...SPRING_SECURITY_CODES },
};
