import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import fs from 'node:fs';
import { UsageError } from '../../core/errors.js';
import { messageOf, quote } from '../../core/printable.js';

export const KEY_FILE = 'webxml-bridge.key';
const SHORTEST_KEY = 32;

/** The secret that webxml and Tomcat share. It signs tickets and handshakes, and is never sent. */
export class BridgeKey {
  readonly #secret: string;

  private constructor(secret: string) {
    this.#secret = secret;
  }

  static read(file: string): BridgeKey {
    let text: string;
    try {
      text = fs.readFileSync(file, 'latin1');
    } catch (thrown) {
      throw new UsageError(`the bridge's key ${quote(file)} cannot be read: ${messageOf(thrown)}`);
    }
    // An editor may have added a byte order mark or a line end. The Java side drops the same bytes.
    const secret = text.replace(/[^!-~]/g, '');
    if (secret.length >= SHORTEST_KEY) return new BridgeKey(secret);
    throw new UsageError(
      `the bridge's key ${quote(file)} has fewer than ${SHORTEST_KEY} characters. Make one with webxml bridge`,
    );
  }

  /** Fails if the file exists. Only its owner can read it. */
  static create(file: string): void {
    fs.writeFileSync(file, `${randomBytes(32).toString('hex')}\n`, { flag: 'wx', mode: 0o600 });
  }

  sign(text: string): Buffer {
    return createHmac('sha256', this.#secret).update(text, 'latin1').digest();
  }

  verifies(text: string, signature: Buffer): boolean {
    const expected = this.sign(text);
    return signature.length === expected.length && timingSafeEqual(signature, expected);
  }
}
