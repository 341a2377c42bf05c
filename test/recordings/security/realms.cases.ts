import { createHash, pbkdf2Sync } from 'node:crypto';
import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import {
  basic,
  constraint,
  contextXml,
  handler,
  loginConfig,
  realm,
  USERS,
  usersFile,
} from '../../security/declarations.js';
import { servlet } from '../../support/descriptors.js';

const PASSWORD = 'clé';
const [UTF_8, LATIN_1, SALT] = [Buffer.from(PASSWORD), Buffer.from(PASSWORD, 'latin1'), Buffer.from('pepper')];

const digest = (algorithm, ...input) => createHash(algorithm).update(Buffer.concat(input)).digest();
const salted = (iterations, hash, salt = SALT) => `${salt.toString('hex')}$${iterations}$${hash.toString('hex')}`;
const key = (algorithm, bytes, salt = SALT) => salted(10, pbkdf2Sync(PASSWORD, salt, 10, bytes, algorithm), salt);

const application = (name, realmXml, files, attempts, targets = [tomcat()]): Case => ({
  name,
  targets,
  webXml: [servlet('report', 'probe.Report'), constraint('/*', { roles: ['**'] }), loginConfig('BASIC')],
  files: { ...files, ...contextXml(realmXml) },
  probe: ['user'],
  requests: attempts.map(([user, password]) => ({ headers: basic(user, password) })),
});

/** Each user tries the password, and then the stored text itself. */
function stored(name, realmXml, passwords, targets?) {
  const users = Object.entries(passwords);
  const attempts = users.flatMap(([user, text]) => [
    [user, PASSWORD],
    [user, text],
  ]);
  return application(name, realmXml, { 'conf/tomcat-users.xml': usersFile(users) }, attempts, targets);
}

const memory = (...handlers) => realm('Memory', '', ...handlers);

export default [
  stored('every form of a digest', memory(handler('MessageDigest', 'algorithm="SHA"')), {
    hex: digest('sha1', UTF_8).toString('hex').toUpperCase(),
    salted: salted(2, digest('sha1', digest('sha1', SALT, UTF_8))),
    unsalted: salted(0, digest('sha1', UTF_8), Buffer.alloc(0)),
    cut: salted(1, digest('sha1', SALT, UTF_8).subarray(0, 4)),
    ldap: `{SHA}${digest('sha1', LATIN_1).toString('base64')}`,
    ldapSalted: `{SSHA}${Buffer.concat([digest('sha1', LATIN_1, SALT), SALT]).toString('base64')}`,
    ldapEmpty: '{SSHA}',
    hollow: '$1$',
    plain: PASSWORD,
  }),
  stored(
    'a digest with the salt last, in another encoding',
    memory(handler('MessageDigest', 'algorithm="sha-512/256" encoding="ISO-8859-1" digestInRfc3112Order="true"')),
    { last: salted(1, digest('sha512-256', LATIN_1, SALT)), first: salted(1, digest('sha512-256', SALT, LATIN_1)) },
  ),
  stored('derived keys', memory(handler('SecretKey', 'algorithm="PBKDF2WithHmacSHA512" keyLength="256"')), {
    long: key('sha512', 32),
    short: key('sha512', 8),
    other: key('sha1', 20),
    unsalted: key('sha512', 32, Buffer.alloc(0)),
    hollow: salted(10, Buffer.alloc(0)),
  }),
  stored(
    'nested handlers',
    memory(handler('Nested', '', handler('SecretKey'), handler('MessageDigest', 'algorithm="MD5"'))),
    {
      derived: key('sha1', 20),
      md5: `{MD5}${digest('md5', LATIN_1).toString('base64')}`,
      plain: PASSWORD,
    },
  ),
  stored('the old digest attribute', realm('Memory', 'digest="MD5"'), { md5: digest('md5', UTF_8).toString('hex') }, [
    tomcat('8.0'),
    tomcat(),
  ]),
  application(
    'failures in a row lock a name in any letter case',
    realm('LockOut', 'failureCount="2"', realm('Memory')),
    USERS,
    [['ann', 'x'], ['ann'], ['ann', 'x'], ['ann'], ['ann', 'x'], ['ANN'], ['ann'], ['bob']],
  ),
  application(
    'a lock that minds letter case',
    realm('LockOut', 'failureCount="1" caseSensitive="true"', realm('Memory')),
    USERS,
    [['ANN'], ['ann'], ['ann', 'x'], ['ann']],
  ),
  application(
    'combined realms are tried in order',
    realm('Combined', '', realm('UserDatabase'), realm('Memory', 'pathname="conf/more.xml"')),
    {
      ...USERS,
      'conf/more.xml': usersFile([
        ['ann', 'other'],
        ['cy', 'secret'],
      ]),
    },
    [['ann'], ['ann', 'other'], ['cy'], ['cy', 'other']],
  ),
] satisfies Case[];
