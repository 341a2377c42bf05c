import type { CatalogueEntry } from '../../filters/catalogue-entry.js';

export const STANDALONE_ENTRIES: readonly CatalogueEntry[] = [
  {
    kind: 'filter',
    classNames: ['org.ebaysf.web.cors.CORSFilter'],
    load: async () => (await import('./ebay.js')).ebayCors,
  },
  {
    kind: 'filter',
    classNames: ['com.thetransactioncompany.cors.CORSFilter'],
    load: async () => (await import('./transaction-company/filter.js')).transactionCompanyCors,
  },
  {
    kind: 'filter',
    classNames: [
      'org.eclipse.jetty.servlets.CrossOriginFilter',
      'org.eclipse.jetty.ee8.servlets.CrossOriginFilter',
      'org.eclipse.jetty.ee9.servlets.CrossOriginFilter',
      'org.eclipse.jetty.ee10.servlets.CrossOriginFilter',
    ],
    load: async () => (await import('./jetty/filter.js')).jettyCrossOrigin,
  },
  {
    kind: 'filter',
    classNames: ['webxml.filters.PreflightScrutinyFilter'],
    load: async () => (await import('./scrutiny/filter.js')).preflightScrutiny,
  },
];
