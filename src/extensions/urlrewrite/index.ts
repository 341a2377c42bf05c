import type { ExtensionDefinition } from '../api/index.js';

export const URL_REWRITE_EXTENSION: ExtensionDefinition = {
  name: 'UrlRewriteFilter',
  filters: [
    {
      classNames: ['org.tuckey.web.filters.urlrewrite.UrlRewriteFilter'],
      load: async () => (await import('./filter.js')).urlRewriteFilter,
    },
  ],
};
