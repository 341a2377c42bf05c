import assert from 'node:assert/strict';
import fc from 'fast-check';
import { tomcatVersion } from '../../src/core/tomcat-version.js';
import { formatSetCookie, parseCookies } from '../../src/servlet/cookie-header.js';
import { Cookie } from '../../src/servlet/cookie.js';
import { quickOn, scrambled, words } from './inputs.js';

const PIECES = words('; ; = = a a a b 1 __proto__ $Version " " , \\ / . - \xc3\xa9 \xa0', ' ', '\t', '\r\n');
const headers = scrambled(PIECES, 16);
const TOMCAT = tomcatVersion(undefined);
const parse = (lines) => parseCookies(lines, TOMCAT);

function setCookie(value, change = (_cookie) => {}) {
  try {
    const cookie = new Cookie('name', value);
    change(cookie);
    return formatSetCookie(cookie, {});
  } catch (thrown) {
    if (thrown.name !== 'IllegalArgumentException') throw thrown;
    return undefined;
  }
}

export default {
  'hold only what RFC 6265 allows, and never change their neighbours': fc.asyncProperty(
    headers,
    headers,
    async (one, other) => {
      const cookies = parse([`${one};${other}`]);
      assert.deepEqual(cookies, parse([one, other]));
      for (const [name, value] of cookies) {
        assert.match(name, /^[\w!#$%&'*+.^`|~-]+$/);
        assert.doesNotMatch(value, /[\0- ",;\\\x7f]/);
      }
    },
  ),

  'come back as they were set': fc.asyncProperty(scrambled(PIECES, 4), async (value) => {
    const header = setCookie(value);
    if (header) assert.deepEqual(parse([header]), [['name', value.replace(/^"|"$/g, '')]]);
    else assert.match(value, /[\0- ",;\\\x7f]/);
  }),

  'gain no attribute or line from a value': fc.asyncProperty(
    words('Path Domain SameSite Other'),
    headers,
    async (name, value) => {
      const header = setCookie('1', (cookie) => cookie.setAttribute(name, value));
      if (header) assert.match(header, /^name=1(; [ -:<-~]*)?$/);
    },
  ),

  'are read quickly': quickOn(PIECES, 8000, (text) => {
    parse([text]);
    setCookie(text, (cookie) => cookie.setDomain(text));
  }),
};
