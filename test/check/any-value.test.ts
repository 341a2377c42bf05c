import test from 'ava';
import fc from 'fast-check';
import { filter } from '../support/descriptors.js';
import { constraint, cors, JETTY, login, reportOn } from './support.js';

const PIECES = String.raw`https :// a .example * . \. \d+ .* 10 0 255 / /8 :: : ; , | ( ) [ ] ^ $ ? { } @ % null é mime:`;
const value = fc
  .array(fc.constantFrom(...PIECES.split(' '), ' ', '\n'), { maxLength: 7 })
  .map((parts) => parts.join(''));

test('whatever the values, check gives a report in which each finding has a place and a fix', async (t) => {
  const property = fc.asyncProperty(value, value, async (one, other) => {
    const { findings } = await reportOn(t, [
      cors({ 'cors.allowed.origins': one, 'cors.allowed.methods': other, 'cors.allowed.headers': one }),
      filter('jetty', JETTY, { allowedOrigins: one }, `/${other}`),
      ...['RemoteAddr', 'RemoteHost', 'RemoteCIDR'].map((name) =>
        filter(name, `${name}Filter`, { allow: one, deny: other }),
      ),
      filter('proxy', 'RemoteIpFilter', { internalProxies: one, trustedProxies: other }),
      filter('csrf', 'CsrfPreventionFilter', { entryPoints: one, noNonceURLPatterns: other }),
      constraint(one, { methods: [other] }),
      login(),
    ]);
    return findings.every(({ line, column, message, fix }) => line > 0 && column > 0 && message !== '' && fix !== '');
  });
  await t.notThrowsAsync(fc.assert(property, { seed: 1, numRuns: 60 }));
});
