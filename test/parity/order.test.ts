import test from 'ava';
import { filter } from '../support/descriptors.js';
import { causesOf, compareApps, SITE } from './pairs.js';

const PROXY = filter('proxy', 'RemoteIpFilter', { protocolHeader: 'X-Forwarded-Proto' });
const METHOD = filter('method', 'org.springframework.web.filter.HiddenHttpMethodFilter');

const pairs = {
  'a rate limit': [PROXY, filter('limit', 'RateLimitFilter', { bucketRequests: 50 }, '/api/*')],
  HSTS: [PROXY, filter('hsts', 'HttpHeaderSecurityFilter', { hstsMaxAgeSeconds: 60 }, '*.do')],
  'an address rule': [PROXY, filter('office', 'RemoteAddrFilter', { deny: String.raw`192\.0\.2\.1` }, '/api/*')],
  'an encoding': [filter('encoding', 'SetCharacterEncodingFilter', { encoding: 'windows-1252', ignore: true }), METHOD],
};

for (const [name, [setter, reader]] of Object.entries(pairs)) {
  test(`${name} that changes places with what it depends on is noticed`, async (t) => {
    const [right, wrong] = [
      [setter, reader, SITE],
      [reader, setter, SITE],
    ];
    t.notDeepEqual(causesOf(await compareApps(t, right, wrong)), []);
    t.notDeepEqual(causesOf(await compareApps(t, wrong, right)), []);
    t.deepEqual(causesOf(await compareApps(t, right, right)), []);
  });
}
