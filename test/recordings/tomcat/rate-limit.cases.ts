import type { Case } from '../../recorder/case.js';
import { filter } from '../../support/descriptors.js';
import { errorPage, forwardedFor, refused, REPORT, sideBySide, targets } from './builders.js';

/** Twelve days, so that a period hardly ever ends during a case. */
const bucketDuration = 1_000_000;
const EXACT = 'org.apache.catalina.util.ExactRateLimiter';
const probe = ['attribute org.apache.catalina.filters.RateLimitFilter.Count'];
const shown = (policyName, params) => ({ exposeHeaders: true, policyName, ...params });

export default [
  {
    name: 'each address has its count',
    probe,
    ...sideBySide(
      'RateLimitFilter',
      {
        plain: { bucketDuration, bucketRequests: 2 },
        status: { bucketDuration, bucketRequests: 1, statusCode: 503, statusMessage: 'Later' },
        watching: { bucketDuration, bucketRequests: 1, enforce: 'off' },
      },
      [{}, {}, {}, { from: '127.0.0.2' }, { method: 'OPTIONS' }],
    ),
  },
  {
    name: 'the limit is rounded with the period',
    ...sideBySide(
      'RateLimitFilter',
      {
        defaults: shown('defaults', {}),
        second: shown('second', { bucketDuration: 1, bucketRequests: 1000 }),
        five: shown('five', { bucketDuration: 5, BucketRequests: 1 }),
        hour: shown('an hour', { bucketDuration: 3600, bucketRequests: 100_000 }),
        most: shown('most', { bucketDuration: 9, bucketRequests: 2 ** 31 - 1 }),
        exact: shown('exact', { bucketDuration: 7, bucketRequests: 10, rateLimitClassName: EXACT }),
        watching: shown('watching', { enforce: false }),
      },
      [{}],
    ),
  },
  {
    name: 'behind a proxy, with an error page',
    targets,
    webXml: [
      filter('ip', 'RemoteIpFilter'),
      filter('rate', 'RateLimitFilter', shown('api', { bucketDuration, bucketRequests: 1, statusMessage: 'Later' })),
      REPORT,
      errorPage(429),
    ],
    probe: [...probe, 'attribute jakarta.servlet.error.message'],
    requests: ['a', 'a', 'A', 'a, b', 'b, a'].map((hops) => forwardedFor(hops)),
  },
  ...refused('RateLimitFilter', [
    { bucketDuration: 0 },
    { bucketRequests: -1 },
    { statusCode: 'x' },
    { rateLimitClassName: 'a.B' },
    { requests: 1 },
  ]),
] satisfies Case[];
