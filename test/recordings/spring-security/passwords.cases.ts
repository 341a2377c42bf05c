import { createHash, pbkdf2Sync, scryptSync } from 'node:crypto';
import type { Case } from '../../recorder/case.js';
import { library } from '../../recorder/targets.js';
import { BCRYPT_SECRET, http, manager, rule, secured, securityBean, user } from '../../support/spring-security.js';
import { credentials, get, V5, V6 } from './requests.js';
import { forEach, V30, V32, V42 } from './versions.js';

const WITH_SCRYPT = library('Spring Security 6.5.11 with Bouncy Castle', V6, [
  'org.bouncycastle:bcprov-jdk18on:1.78.1',
]);
const SALT = Buffer.from('0123456789abcdef');
const SHORT_SALT = SALT.subarray(0, 8);
const MD4_OF_SECRET = '67d3dafef63ff00603aeef3769cfbf0d';

const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const hash = (algorithm, data, times = 1) =>
  times === 0
    ? data
    : Array.from({ length: times }).reduce((last) => createHash(algorithm).update(last).digest(), data);
const hex = (algorithm, data, times?) => hash(algorithm, data, times).toString('hex');
const ssha = joined(hash('sha1', joined('secret', SHORT_SALT)), SHORT_SALT).toString('base64');
const standard = (secret) =>
  joined(SHORT_SALT, hash('sha256', joined(SHORT_SALT, secret, 'secret'), 1024)).toString('hex');
const pbkdf2 = (salt, secret, rounds, algorithm) =>
  joined(salt, pbkdf2Sync('secret', joined(salt, secret), rounds, 32, algorithm)).toString('hex');

/** Each entry is a `<password-encoder>`, and what is stored for the password `secret` of the user `u<index>`. */
function logins(v, entries, beans = []) {
  const providers = entries.map(
    ([encoder, stored], index) =>
      `<authentication-provider>${encoder}<user-service>${user(`u${index}`, 'ROLE_USER', stored)}</user-service></authentication-provider>`,
  );
  const chain = http(
    'use-expressions="true" create-session="never"',
    rule('/**', 'isAuthenticated()'),
    '<http-basic/>',
    v.quiet,
  );
  return {
    ...secured([...beans, chain, manager(...providers)]),
    requests: entries.flatMap(([, , isSlow], index) =>
      (isSlow ? ['secret'] : ['secret', 'Secret']).map((password) =>
        get('/', { headers: credentials(`u${index}`, password), jar: false }),
      ),
    ),
  };
}

const ref = (name, salt = '') => `<password-encoder ref="${name}">${salt}</password-encoder>`;
const named = (attributes, salt = '') => `<password-encoder ${attributes}>${salt}</password-encoder>`;

export default [
  ...forEach([V30, V32, V42], 'the old encoders', (v) =>
    logins(
      v,
      [
        [named('hash="md5"', '<salt-source user-property="username"/>'), hex('md5', 'secret{u0}')],
        [named('hash="sha-256"', '<salt-source system-wide="pepper"/>'), hex('sha256', 'secret{pepper}')],
        [ref('sha512', '<salt-source ref="salts"/>'), hex('sha512', 'secret{u2}', 3)],
        [named('hash="md5"'), hex('md5', 'secret')],
        [named('hash="md5"'), hex('md5', 'secret').toUpperCase()],
        [named('hash="sha" base64="true"'), hash('sha1', 'secret').toString('base64')],
        [named('hash="md4"'), MD4_OF_SECRET],
        [named('hash="{sha}"'), `{SHA}${hash('sha1', 'secret').toString('base64')}`],
        [named('hash="{ssha}"'), `{ssha}${ssha}`],
        [named('hash="{sha}"'), 'secret'],
        [named('hash="plaintext"', '<salt-source system-wide="x"/>'), 'secret{x}'],
        [ref('anyCase'), 'SECRET'],
        ['', '{noop}secret'],
        ...(v.line > 3
          ? [
              [named('hash="bcrypt"'), BCRYPT_SECRET],
              [ref('standard'), standard('pepper')],
            ]
          : []),
      ],
      [
        securityBean('authentication.encoding.ShaPasswordEncoder', 'sha512', { iterations: 3 }, '512'),
        securityBean('authentication.dao.ReflectionSaltSource', 'salts', { userPropertyToUse: 'getUsername' }),
        securityBean('authentication.encoding.PlaintextPasswordEncoder', 'anyCase', { ignorePasswordCase: true }),
        v.line > 3 ? securityBean('crypto.password.StandardPasswordEncoder', 'standard', {}, 'pepper') : '',
      ],
    ),
  ),
  ...forEach([V5, V6], 'prefixes, and encoders as beans', (v) =>
    logins(
      v,
      [
        ['', `{MD5}${hex('md5', 'secret')}`],
        ['', `{MD5}{salt}${hex('md5', 'secret{salt}')}`],
        ['', `{MD4}${MD4_OF_SECRET}`],
        ['', `{SHA-1}${hex('sha1', 'secret')}`],
        ['', `{SHA-256}{a}${hex('sha256', 'secret{a}')}`],
        ['', `{sha256}${standard('')}`],
        ['', `{ldap}{SSHA}${ssha}`],
        ['', `{md5}${hex('md5', 'secret')}`],
        [ref('digest'), hash('sha512', 'secret', 2).toString('base64')],
        [
          ref('pbkdf2'),
          pbkdf2(SALT, 'pepper', 10, 'sha512').slice(0, 32) +
            pbkdf2Sync('secret', joined(SALT, 'pepper'), 10, 64, 'sha512').toString('hex'),
        ],
      ],
      [
        securityBean(
          'crypto.password.MessageDigestPasswordEncoder',
          'digest',
          { iterations: 2, encodeHashAsBase64: true },
          'SHA-512',
        ),
        securityBean(
          'crypto.password.Pbkdf2PasswordEncoder',
          'pbkdf2',
          {},
          'pepper',
          '16',
          '10',
          'PBKDF2WithHmacSHA512',
        ),
      ],
    ),
  ),
  ...[
    `{pbkdf2}${pbkdf2(SHORT_SALT, '', 185_000, 'sha1')}`,
    `{pbkdf2@SpringSecurity_v5_8}${pbkdf2(SALT, '', 310_000, 'sha256')}`,
    `{scrypt}$40801$${SALT.toString('base64')}$${scryptSync('secret', SALT, 32, { N: 16 }).toString('base64')}`,
  ].flatMap((stored) => forEach([WITH_SCRYPT], /\{.*?\}/.exec(stored)[0], (v) => logins(v, [['', stored, true]]))),
] satisfies Case[];
