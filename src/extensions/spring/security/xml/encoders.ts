// `<password-encoder>`, and the beans of Spring's encoders and salt sources.
import { quote } from '../../../../core/printable.js';
import type { XmlElement } from '../../../../descriptor/xml-model.js';
import { isDigestAlgorithm } from '../../../../filters/passwords/digests.js';
import type { BeanValue } from '../../beans/bean.js';
import { attribute } from '../../beans/elements.js';
import type { Generation } from '../generation.js';
import {
  digestFormat,
  LDAP_SHA,
  PBKDF2_5_5,
  PBKDF2_5_8,
  pbkdf2Format,
  saltedPlainText,
  scryptFormat,
  standardFormat,
  type HashFormat,
} from '../users/hash-formats.js';
import type { Encoder, PasswordEncoder, PasswordScheme } from '../users/passwords.js';
import type { UserDetails } from '../users/providers.js';
import { knownBean, PACKAGE, portedMethod, springBean, type BeanSettings, type KnownClasses } from './beans.js';
import type { SecurityElement } from './element.js';
import type { Reading } from './reading.js';

export type SaltSource = (user: UserDetails) => string;

export interface Encoding {
  readonly encoder: Encoder;
  readonly saltOf?: SaltSource;
}

/** The encoding where no encoder is named. */
export function defaultEncoding({ prefixesPasswords }: Generation, saltOf?: SaltSource): Encoding {
  return { encoder: prefixesPasswords ? 'delegating' : saltOf ? saltedPlainText(false) : 'noop', saltOf };
}

function digestBean(bean: BeanSettings, algorithm: string, carriesSalt: boolean, isBase64?: boolean): HashFormat {
  if (!isDigestAlgorithm(algorithm)) throw bean.unsupported(`the digest ${quote(algorithm)}`);
  const encoding = (bean.flag('encodeHashAsBase64') ?? isBase64) ? 'base64' : 'hex';
  return digestFormat(algorithm, { encoding, carriesSalt, iterations: bean.number('iterations') });
}

function pbkdf2Digest(name: string): string {
  const digest = /^PBKDF2WithHmac(SHA(?:1|256|512))$/.exec(name)?.[1];
  if (digest === undefined) throw new Error(`${quote(name)} is none of PBKDF2WithHmacSHA1, …SHA256 and …SHA512`);
  return digest.toLowerCase();
}

/** The constructors take the secret, and then (iterations, bits), or a salt's length and (iterations, bits or digest). */
function pbkdf2Bean(bean: BeanSettings): HashFormat {
  const count = bean.argumentCount;
  const secret = bean.text('secret', 0);
  const saltBytes = (count === 3 ? undefined : bean.number('saltLength', 1)) ?? PBKDF2_5_5.saltBytes;
  const iterations = bean.number('iterations', count === 3 ? 1 : 2) ?? PBKDF2_5_5.iterations;
  const last = bean.text('secretKeyFactoryAlgorithm') ?? bean.text('hashWidth', count === 3 ? 2 : 3) ?? '256';
  const isWidth = /^\d+$/.test(last);
  const digest = bean.parsed(pbkdf2Digest, 'algorithm') ?? (isWidth ? 'sha1' : /SHA\d+$/.exec(last)?.[0].toLowerCase());
  if (digest === undefined) throw bean.unsupported(`the algorithm ${quote(last)}`);
  const bits = isWidth ? Number(last) : digest === 'sha1' ? 160 : Number(digest.slice('sha'.length));
  const encoding = bean.flag('encodeHashAsBase64') ? 'base64' : 'hex';
  return pbkdf2Format({ secret, saltBytes, iterations, digest, keyBytes: bits / 8, encoding });
}

function scryptBean(bean: BeanSettings): HashFormat {
  // Each hash carries its own costs and salt.
  for (const [index, name] of ['cpuCost', 'memoryCost', 'parallelization'].entries()) bean.value(name, index);
  bean.value('saltLength', 4);
  return scryptFormat(bean.number('keyLength', 3));
}

function ldapBean(bean: BeanSettings): HashFormat {
  bean.flag('forceLowerCasePrefix');
  return LDAP_SHA;
}

const ENCODER_CLASSES: KnownClasses<PasswordScheme> = {
  'crypto.bcrypt.BCryptPasswordEncoder'(bean) {
    // Each hash carries its own cost.
    bean.value('strength', 0);
    return 'bcrypt';
  },
  'crypto.password.NoOpPasswordEncoder': () => 'noop',
  'crypto.password.NoOpPasswordEncoder#getInstance': () => 'noop',
  'crypto.factory.PasswordEncoderFactories#createDelegatingPasswordEncoder': () => 'delegating',
  'crypto.password.StandardPasswordEncoder': (bean) => standardFormat(bean.text('secret', 0)),
  'crypto.password.MessageDigestPasswordEncoder': (bean) =>
    digestBean(bean, bean.required('algorithm', 0).text().text, true),
  'crypto.password.Md4PasswordEncoder': (bean) => digestBean(bean, 'MD4', true),
  'crypto.password.LdapShaPasswordEncoder': ldapBean,
  'crypto.password.Pbkdf2PasswordEncoder': pbkdf2Bean,
  'crypto.password.Pbkdf2PasswordEncoder#defaultsForSpringSecurity_v5_5': () => pbkdf2Format(PBKDF2_5_5),
  'crypto.password.Pbkdf2PasswordEncoder#defaultsForSpringSecurity_v5_8': () => pbkdf2Format(PBKDF2_5_8),
  'crypto.scrypt.SCryptPasswordEncoder': scryptBean,
  'crypto.scrypt.SCryptPasswordEncoder#defaultsForSpringSecurity_v4_1': scryptBean,
  'crypto.scrypt.SCryptPasswordEncoder#defaultsForSpringSecurity_v5_8': scryptBean,
  'authentication.encoding.Md4PasswordEncoder': (bean) => digestBean(bean, 'MD4', false),
  'authentication.encoding.Md5PasswordEncoder': (bean) => digestBean(bean, 'MD5', false),
  'authentication.encoding.ShaPasswordEncoder': (bean) =>
    digestBean(bean, `SHA-${bean.number('strength', 0) ?? 1}`, false),
  'authentication.encoding.MessageDigestPasswordEncoder': (bean) =>
    digestBean(bean, bean.required('algorithm', 0).text().text, false, bean.flag('encodeHashAsBase64', 1)),
  'authentication.encoding.LdapShaPasswordEncoder': ldapBean,
  'authentication.encoding.PlaintextPasswordEncoder': (bean) =>
    saltedPlainText(bean.flag('ignorePasswordCase') ?? false),
};

export function encoderBean(value: BeanValue, reading: Reading): Encoder {
  const known = knownBean(value, ENCODER_CLASSES, reading);
  return known?.made ?? { matches: portedMethod<PasswordEncoder['matches']>(value, 'matches', () => false, reading) };
}

/** Whether a top-level element is a password encoder, as far as its class shows. */
export function isEncoder(element: XmlElement): boolean {
  const className = attribute(element, 'class')?.text ?? '';
  return className.endsWith('PasswordEncoder') || className === `${PACKAGE}crypto.factory.PasswordEncoderFactories`;
}

/** The name is a property of the user, or its getter. A user service of the application's can add properties. */
function saltInProperty(written: string): SaltSource {
  const name = written.replace(/^get([A-Z])/, (_, first: string) => first.toLowerCase());
  return (user) => {
    const salt: unknown = Object.entries(user).find(([key]) => key === name)?.[1];
    if (salt === null) return '';
    if (typeof salt === 'string' || typeof salt === 'number' || typeof salt === 'bigint') return String(salt);
    throw new TypeError(`the salt is the property ${quote(name)}, which the user lacks`);
  };
}

const SALT_CLASSES: KnownClasses<SaltSource> = {
  'authentication.dao.ReflectionSaltSource': (bean) => saltInProperty(bean.required('userPropertyToUse').text().text),
  'authentication.dao.SystemWideSaltSource'(bean) {
    const { text } = bean.required('systemWideSalt').text();
    return () => text;
  },
};

export function saltSourceBean(value: BeanValue, reading: Reading): SaltSource {
  return springBean(value, SALT_CLASSES, reading);
}

function readSaltSource(element: SecurityElement): SaltSource | undefined {
  const [property, fixed] = [element.text('user-property'), element.text('system-wide')];
  if (element.has('ref')) return element.bean('ref', saltSourceBean);
  if (property !== undefined) return saltInProperty(property);
  if (fixed !== undefined) return () => fixed;
  element.reject('<salt-source> names no salt', 'Give it user-property, system-wide or ref.');
  return undefined;
}

const OLD_HASHES = ['plaintext', 'sha', 'sha-256', 'md5', 'md4', '{sha}', '{ssha}'] as const;

export function readEncoding(element: SecurityElement): Encoding {
  const { generation } = element.reading;
  const hash = element.choice('hash', ['bcrypt', ...(generation.prefixesPasswords ? [] : OLD_HASHES)]);
  const encoding = element.flag('base64') ? 'base64' : 'hex';
  const salts = element.child('salt-source');
  const saltOf = salts && readSaltSource(salts);
  if (salts && hash === 'bcrypt') salts.reject('bcrypt has a salt of its own', 'Remove <salt-source>.');
  if (!element.has('hash')) element.required('ref');
  const encoder = element.bean('ref', encoderBean);
  if (encoder) return { encoder, saltOf };
  if (hash === undefined || hash === 'plaintext') return defaultEncoding(generation, saltOf);
  if (hash === 'bcrypt') return { encoder: hash };
  if (hash === '{sha}' || hash === '{ssha}') return { encoder: LDAP_SHA };
  return { encoder: digestFormat(hash.toUpperCase(), { encoding, carriesSalt: false }), saltOf };
}
