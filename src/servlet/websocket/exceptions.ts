import { Exception, inPackage } from '../../java/library/lang/throwable.js';

export class DeploymentException extends Exception {}

export class EncodeException extends Exception {
  readonly #object: unknown;

  constructor(object: unknown, message: string | null, cause?: unknown) {
    super(message, cause);
    this.#object = object;
  }

  getObject(): unknown {
    return this.#object;
  }
}

export class DecodeException extends Exception {
  readonly #encoded: unknown;

  constructor(encoded: unknown, message: string | null, cause?: unknown) {
    super(message, cause);
    this.#encoded = encoded;
  }

  getText(): string | null {
    return typeof this.#encoded === 'string' ? this.#encoded : null;
  }
}

inPackage('jakarta.websocket', { DeploymentException, EncodeException, DecodeException });
