// PBKDF2 and scrypt. Node runs both off the event loop.
import { pbkdf2, scrypt } from 'node:crypto';
import { promisify } from 'node:util';

export interface Pbkdf2Settings {
  /** `sha1`, `sha256` or `sha512`. */
  readonly digest: string;
  readonly iterations: number;
  readonly keyBytes: number;
}

export interface ScryptSettings {
  readonly cost: number;
  readonly blockSize: number;
  readonly parallelization: number;
  readonly keyBytes: number;
}

/** A stored hash names its own cost, so a damaged one could ask for any amount. */
const MOST_SCRYPT_BYTES = 256 * 1024 * 1024;

export function derivePbkdf2(password: string, salt: Buffer, settings: Pbkdf2Settings): Promise<Buffer> {
  return promisify(pbkdf2)(password, salt, settings.iterations, settings.keyBytes, settings.digest);
}

export function isAffordableScrypt({ cost, blockSize, parallelization }: ScryptSettings): boolean {
  return cost > 1 && blockSize > 0 && parallelization > 0 && 128 * cost * blockSize <= MOST_SCRYPT_BYTES;
}

export function deriveScrypt(password: string, salt: Buffer, settings: ScryptSettings): Promise<Buffer> {
  const { keyBytes, ...costs } = settings;
  return new Promise((resolve, reject) => {
    scrypt(password, salt, keyBytes, { ...costs, maxmem: 2 * MOST_SCRYPT_BYTES }, (failure, key) =>
      failure ? reject(failure) : resolve(key),
    );
  });
}
