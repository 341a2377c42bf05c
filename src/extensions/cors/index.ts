import type { ExtensionDefinition } from '../api/index.js';
import { CORS_FILTERS_CODES } from './codes.js';

const FILTERS: ExtensionDefinition['filters'] = [
  {
    classNames: ['org.ebaysf.web.cors.CORSFilter'],
    load: async () => (await import('./ebay.js')).ebayCors,
  },
  {
    classNames: ['com.thetransactioncompany.cors.CORSFilter'],
    load: async () => (await import('./transaction-company/filter.js')).transactionCompanyCors,
  },
  {
    classNames: [
      'org.eclipse.jetty.servlets.CrossOriginFilter',
      'org.eclipse.jetty.ee8.servlets.CrossOriginFilter',
      'org.eclipse.jetty.ee9.servlets.CrossOriginFilter',
      'org.eclipse.jetty.ee10.servlets.CrossOriginFilter',
    ],
    load: async () => (await import('./jetty/filter.js')).jettyCrossOrigin,
  },
  {
    classNames: ['webxml.filters.PreflightScrutinyFilter'],
    load: async () => (await import('./scrutiny/filter.js')).preflightScrutiny,
  },
];

export const CORS_EXTENSION: ExtensionDefinition = {
  name: 'Other CORS filters',
  filters: FILTERS,
  codes: CORS_FILTERS_CODES,
};
