import assert from 'node:assert/strict';
import { posix } from 'node:path';
import fc from 'fast-check';
import { TargetReader } from '../../src/container/connector/request-target.js';
import { tomcatVersion } from '../../src/core/tomcat-version.js';
import { connectorDefaults } from '../../src/descriptor/server-defaults.js';
import { findCharset, UTF_8 } from '../../src/java/charsets.js';
import { encodePath } from '../../src/servlet/percent-encoding.js';
import { quickOn, scrambled, unescaped, words } from './inputs.js';

const PIECES = words(
  String.raw`/ / / / /a /a /b /. /.. . .. a ; ;x=1 % %2 %2e %2E %2f %5c %25 %00 %3b %61 %c3%a9 %c0%ae %ef%bb%bf %ed%a0%80 \ | +`,
);
const uris = scrambled(PIECES).map((text) => `/${text}`);
const TOMCAT = tomcatVersion(undefined);
const DEFAULTS = connectorDefaults(TOMCAT);
const stock = new TargetReader(DEFAULTS, UTF_8, TOMCAT);

const solidus = words('reject decode passthrough');
const settings = fc.record({
  encodedSolidusHandling: solidus,
  encodedReverseSolidusHandling: solidus,
  allowBackslash: fc.boolean(),
  rejectSuspiciousURIs: fc.boolean(),
  relaxedPathChars: fc.constantFrom('', '\\|'),
  URIEncoding: words('UTF-8 ISO-8859-1 Shift_JIS GBK'),
});
const readerOf = (given) => new TargetReader({ ...DEFAULTS, ...given }, findCharset(given.URIEncoding), TOMCAT);

/** The stock connector's rules, put another way. */
function model(uri) {
  const bare = uri.replace(/;[^/]*/g, '');
  if (/[^!-~]|["#<>?[\\\]^`{|}]/.test(uri) || /%2f|%5c|%00|%(?![\da-f]{2})/i.test(bare)) return undefined;
  // Bytes that are not UTF-8 do no harm in a segment that ".." removes.
  const resolved = posix.normalize(`.${bare.replace(/%2e/gi, '.')}`);
  if (/^\.\.(\/|$)/.test(resolved)) return undefined;
  return /^\.\/?$/.test(resolved) ? '/' : unescaped(`/${resolved}`);
}

export default {
  'is read as a model reads it': fc.asyncProperty(uris, async (uri) => {
    const path = stock.readPath(uri);
    assert.equal(typeof path === 'string' ? path : undefined, model(uri));
    if (typeof path === 'string') assert.equal(stock.readPath(encodePath(path)), path);
  }),

  'has nothing left to resolve, under any settings': fc.asyncProperty(settings, uris, async (given, uri) => {
    const path = readerOf(given).readPath(uri);
    if (typeof path === 'string') assert.doesNotMatch(path, /^[^/]|\/\/|\/\.\.?(\/|$)|[\\\0]/);
    else assert.equal(path.code, 'PATH_INVALID');
  }),

  'has a context path that reads as the context': fc.asyncProperty(uris, uris, async (before, after) => {
    const uri = `${before}/a${after}`;
    const path = stock.readPath(uri);
    if (typeof path === 'string' && path.startsWith('/a/') && !stock.checkContextPath('/a', uri, path))
      assert.match(stock.readPath(stock.spellingOf('/a', uri)), /^\/a\/?$/);
  }),

  'is read quickly': quickOn(PIECES, 8000, (text) => {
    stock.spellingOf('/a/b', `/${text}`);
    readerOf({ rejectSuspiciousURIs: true, URIEncoding: 'UTF-8' }).readPath(`/${text}`);
  }),
};
