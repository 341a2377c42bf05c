import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { NotSupportedError } from '../../not-supported.js';
import { signedBytes } from '../io/charset.js';
import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException, IllegalStateException, NoSuchAlgorithmException } from '../lang/exceptions.js';

/** Node's name for one of the JDK's digests. */
function hashNamed(name: string): string | undefined {
  if (/^md2$/i.test(name)) throw new NotSupportedError('the digest MD2 is not supported');
  if (/^(md5|sha3-(224|256|384|512))$/i.test(name)) return name;
  const [whole, bits = '1'] = /^sha(?:-?(1|224|256|384|512(?:\/224|\/256)?))?$/i.exec(name) ?? [];
  return whole && `sha${bits.replace('/', '-')}`;
}

abstract class Digester {
  #hash: { update(bytes: Int8Array): unknown; digest(): Buffer } | undefined;
  readonly #algorithm: string;

  constructor(algorithm: string) {
    this.#algorithm = algorithm;
  }

  getAlgorithm(): string {
    return this.#algorithm;
  }
  update(bytes: Int8Array | number, offset = 0, length?: number): void {
    const all = typeof bytes === 'number' ? Int8Array.of(bytes) : bytes;
    const end = offset + (length ?? all.length);
    if (offset < 0 || end < offset || end > all.length) throw new IllegalArgumentException('Input buffer too short');
    (this.#hash ??= this.start()).update(all.subarray(offset, end));
  }
  reset(): void {
    this.#hash = undefined;
  }

  protected abstract start(): { update(bytes: Int8Array): unknown; digest(): Buffer };

  protected finish(last?: Int8Array | null): Int8Array {
    if (last) this.update(last);
    const digest = (this.#hash ?? this.start()).digest();
    this.reset();
    return signedBytes(digest);
  }
}

export class MessageDigest extends Digester {
  static getInstance(algorithm: string): MessageDigest {
    if (!hashNamed(algorithm)) throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
    return new MessageDigest(algorithm);
  }
  static isEqual(a: Int8Array | null, b: Int8Array | null): boolean {
    return a && b ? a.length === b.length && timingSafeEqual(a, b) : a === b;
  }

  digest(last?: Int8Array): Int8Array {
    return this.finish(last);
  }

  protected start(): ReturnType<typeof createHash> {
    return createHash(hashNamed(this.getAlgorithm()) ?? '');
  }
}

export class SecretKeySpec {
  readonly #key: Int8Array;
  readonly #algorithm: string;

  constructor(key: Int8Array | null, algorithm: string | null) {
    if (key === null || algorithm === null) throw new IllegalArgumentException('Missing argument');
    if (key.length === 0) throw new IllegalArgumentException('Empty key');
    this.#key = key.slice();
    this.#algorithm = algorithm;
  }

  getEncoded(): Int8Array {
    return this.#key.slice();
  }
  getAlgorithm(): string {
    return this.#algorithm;
  }
}

function hashOfMac(algorithm: string): string | undefined {
  return /^hmac(md5|sha\d)/i.test(algorithm) ? hashNamed(algorithm.slice(4)) : undefined;
}

export class Mac extends Digester {
  #key: SecretKeySpec | undefined;

  static getInstance(algorithm: string): Mac {
    if (/^(hmacpbe|pbewith|sslmac)/i.test(algorithm))
      throw new NotSupportedError(`the MAC ${algorithm} is not supported`);
    if (!hashOfMac(algorithm)) throw new NoSuchAlgorithmException(`Algorithm ${algorithm} not available`);
    return new Mac(algorithm);
  }

  init(key: SecretKeySpec): void {
    this.#key = key;
    this.reset();
  }
  doFinal(last?: Int8Array | null): Int8Array {
    return this.finish(last);
  }

  protected start(): ReturnType<typeof createHmac> {
    if (!this.#key) throw new IllegalStateException('MAC not initialized');
    return createHmac(hashOfMac(this.getAlgorithm()) ?? '', this.#key.getEncoded());
  }
}

javaClass(MessageDigest, 'java.security.MessageDigest');
javaClass(Mac, 'javax.crypto.Mac');
javaClass(SecretKeySpec, 'javax.crypto.spec.SecretKeySpec');
