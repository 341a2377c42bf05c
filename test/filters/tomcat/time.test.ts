import test from 'ava';
import { filter, servlet } from '../../support/descriptors.js';
import { reporting, start } from '../../support/start.js';

process.env.TZ = 'UTC';

/** Stops the clock, and gives a function that sets it. */
function clockAt(t, time: number) {
  const real = Date.now;
  Date.now = () => time;
  t.teardown(() => (Date.now = real));
  return (later: number) => (time = later);
}

const EXACT = { rateLimitClassName: 'org.apache.catalina.util.ExactRateLimiter' };
/** Where a period of either length begins. */
const START = 65_536 * 60_000 * 400;

for (const { rule, params, periodMs, admitted } of [
  { rule: 'the default limiter stretches period and limit', params: {}, periodMs: 65_536, admitted: 11 },
  { rule: 'the exact limiter keeps both', params: EXACT, periodMs: 60_000, admitted: 10 },
]) {
  test.serial(`RateLimitFilter: ${rule}, and each period begins afresh`, async (t) => {
    const setClock = clockAt(t, START);
    const rate = filter('rate', 'RateLimitFilter', { bucketDuration: 60, bucketRequests: 10, ...params });
    const app = await start(t, [rate, servlet('app', 'example.App')], { bind: { app: reporting(() => 1) } });
    async function admittedAt(time: number) {
      setClock(time);
      let count = 0;
      for (let sent = 0; sent < 15; sent++) if ((await app.inject({ url: '/' })).status === 200) count++;
      return count;
    }
    t.is(await admittedAt(START), admitted);
    t.is(await admittedAt(START + periodMs - 1), 0);
    t.is(await admittedAt(START + periodMs), admitted);
    const { refusal } = await app.inject({ url: '/' });
    t.like(refusal, { status: 429, code: 'RATE_LIMIT_EXCEEDED', parameter: 'bucketRequests', value: '127.0.0.1' });
  });
}

const NOW = '2024-01-31T10:00:00Z';
const MODIFIED = '2024-01-31T09:00:00Z';

for (const [lifetime, expiry] of [
  ['access plus 1 month', '2024-02-29T10:00:00Z'],
  ['access plus 1 month 1 month', '2024-03-29T10:00:00Z'],
  ['access plus 1 month 1 year', '2025-02-28T10:00:00Z'],
  ['now plus 2 weeks 1 day', '2024-02-15T10:00:00Z'],
  ['modification plus 90 minutes', '2024-01-31T10:30:00Z'],
  ['M60', '2024-01-31T09:01:00Z'],
]) {
  test.serial(`ExpiresFilter: at ${NOW}, "${lifetime}" ends at ${expiry}`, async (t) => {
    clockAt(t, Date.parse(NOW));
    const bind = { app: reporting((_, response) => response.setDateHeader('Last-Modified', Date.parse(MODIFIED))) };
    const elements = [filter('expires', 'ExpiresFilter', { ExpiresDefault: lifetime }), servlet('app', 'example.App')];
    const { headers } = await (await start(t, elements, { bind })).inject({ url: '/' });
    t.deepEqual(headers.expires, [new Date(expiry).toUTCString()]);
    t.deepEqual(headers['cache-control'], [`max-age=${(Date.parse(expiry) - Date.parse(NOW)) / 1000}`]);
  });
}
