// The credentials matchers: plain passwords, digests, and the hashes of Shiro's `PasswordService`.
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { logins, quote, type Position } from '../api/index.js';
import { invalid, shiroClassOf, unsupported, type Settings } from './settings.js';

/** Hashing pauses this often, so that other requests are served meanwhile. */
const ROUNDS_AT_A_TIME = 2000;
const DIGEST = /^(?:MD5|SHA-?(?:1|256|384|512)?)$/i;
const NAMED_MATCHER = /^(Md5|Sha1|Sha256|Sha384|Sha512)CredentialsMatcher$/;

export type PasswordCheck = (password: string) => Promise<boolean>;
/** Throws for a stored password that cannot be checked here. */
export type Matcher = (stored: string, at: Position) => PasswordCheck;

export function readMatcher(settings: Settings | undefined): Matcher {
  const className = settings && shiroClassOf(settings.object);
  const algorithm = NAMED_MATCHER.exec(className ?? '')?.[1];
  let matcher: Matcher = (stored) => (password) => Promise.resolve(logins.isSameSecret(password, stored));
  if (settings && (algorithm ?? className === 'HashedCredentialsMatcher')) matcher = digestMatcher(settings, algorithm);
  else if (settings && className === 'PasswordMatcher') {
    // The stored hash names its own algorithm, so the service's settings matter only for new ones.
    const service = settings.child('passwordService')?.requireClass('DefaultPasswordService');
    const hashing = service?.child('hashService');
    hashing?.ignore('hashAlgorithmName', 'hashIterations', 'generatePublicSalt', 'defaultAlgorithmName');
    hashing?.finish();
    service?.finish();
    matcher = formattedCheck;
  } else settings?.requireClass('SimpleCredentialsMatcher', 'HashedCredentialsMatcher', 'PasswordMatcher');
  settings?.finish();
  return matcher;
}

function digestMatcher(settings: Settings, named: string | undefined): Matcher {
  const [argument] = settings.object.arguments;
  const algorithm = settings.text('hashAlgorithmName') ?? (argument?.kind === 'text' ? argument.text : named);
  if (algorithm === undefined)
    throw invalid(settings.at, 'the credentials matcher has no algorithm', 'Set hashAlgorithmName.');
  const rounds = settings.number('hashIterations', 1);
  const encoding = settings.flag('storedCredentialsHexEncoded', true) ? 'hex' : 'base64';
  return (stored) => digestCheck(algorithm, rounds, Buffer.alloc(0), Buffer.from(stored, encoding), settings.at);
}

function digestCheck(algorithm: string, rounds: number, salt: Buffer, expected: Buffer, at: Position): PasswordCheck {
  if (!DIGEST.test(algorithm)) throw unsupported(at, `the algorithm ${quote(algorithm)}`, 'Use SHA-256');
  const name = algorithm.replace('-', '').replace(/^sha$/i, 'sha1');
  return async (password) => {
    let hash = createHash(name).update(salt).update(password).digest();
    for (let round = 1; round < rounds; round++) {
      hash = createHash(name).update(hash).digest();
      if (round % ROUNDS_AT_A_TIME === 0) await setImmediate();
    }
    return logins.isSameSecret(hash.toString('hex'), expected.toString('hex'));
  };
}

function formattedCheck(stored: string, at: Position): PasswordCheck {
  const [, algorithm, rounds, salt = '', hash = ''] =
    /^\$shiro1\$([^$]+)\$(\d{1,9})\$([^$]*)\$([^$]+)$/.exec(stored) ?? [];
  if (algorithm !== undefined)
    return digestCheck(algorithm, Number(rounds), Buffer.from(salt, 'base64'), Buffer.from(hash, 'base64'), at);
  const bcrypt = /^\$shiro2(\$2[aby]\$\d\d\$[./\w]{53})$/.exec(stored)?.[1];
  if (bcrypt !== undefined) return async (password) => (await logins.findBcryptMatch(password, [bcrypt])) === 0;
  const argon2 = /^\$shiro2\$argon2(id|i|d)\$v=(16|19)\$([tmp=\d,]+)\$([^$]+)\$([^$]+)$/.exec(stored);
  if (argon2) return argon2Check(argon2.slice(1));
  throw unsupported(
    at,
    'the form of this stored password',
    'Store a $shiro1$ or $shiro2$ hash, in double quotes if it has commas',
  );
}

function argon2Check([variant, version, costs = '', salt = '', hash = '']: readonly string[]): PasswordCheck {
  const cost = (name: string): number => Number(new RegExp(`${name}=(\\d+)`).exec(costs)?.[1]);
  const expected = Buffer.from(hash, 'base64');
  const options = { t: cost('t'), m: cost('m'), p: cost('p'), version: Number(version), dkLen: expected.length };
  // Each takes tens of megabytes, so they wait for one another.
  let queue: Promise<unknown> = Promise.resolve();
  return (password) => {
    const verdict = queue.then(async () => {
      await setImmediate();
      const { argon2idAsync, argon2iAsync, argon2dAsync } = await import('@noble/hashes/argon2');
      const derive = variant === 'id' ? argon2idAsync : variant === 'i' ? argon2iAsync : argon2dAsync;
      const actual = Buffer.from(await derive(password, Buffer.from(salt, 'base64'), options));
      return logins.isSameSecret(actual.toString('hex'), expected.toString('hex'));
    });
    queue = verdict.catch(() => undefined);
    return verdict;
  };
}
