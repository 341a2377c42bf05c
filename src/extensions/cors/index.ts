import type { Extension } from '../../container/plan/extension.js';
import type { CatalogueEntry } from '../../filters/catalogue.js';
import { CORS_FILTERS_CODES } from './codes.js';

const FILTERS: readonly CatalogueEntry[] = [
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

export const CORS_EXTENSION: Extension = { name: 'Other CORS filters', filters: FILTERS, codes: CORS_FILTERS_CODES };
