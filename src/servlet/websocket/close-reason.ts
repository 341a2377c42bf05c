import { javaClass, javaInterface } from '../../java/library/lang/classes.js';
import { LibraryEnum } from '../../java/library/lang/enum.js';
import { IllegalArgumentException } from '../../java/library/lang/exceptions.js';

export interface CloseCode {
  getCode(): number;
}
export const CloseCode = javaInterface<CloseCode>('jakarta.websocket.CloseReason$CloseCode');

export class CloseCodes extends LibraryEnum implements CloseCode {
  static readonly NORMAL_CLOSURE = new CloseCodes('NORMAL_CLOSURE', 0, 1000);
  static readonly GOING_AWAY = new CloseCodes('GOING_AWAY', 1, 1001);
  static readonly PROTOCOL_ERROR = new CloseCodes('PROTOCOL_ERROR', 2, 1002);
  static readonly CANNOT_ACCEPT = new CloseCodes('CANNOT_ACCEPT', 3, 1003);
  static readonly RESERVED = new CloseCodes('RESERVED', 4, 1004);
  static readonly NO_STATUS_CODE = new CloseCodes('NO_STATUS_CODE', 5, 1005);
  static readonly CLOSED_ABNORMALLY = new CloseCodes('CLOSED_ABNORMALLY', 6, 1006);
  static readonly NOT_CONSISTENT = new CloseCodes('NOT_CONSISTENT', 7, 1007);
  static readonly VIOLATED_POLICY = new CloseCodes('VIOLATED_POLICY', 8, 1008);
  static readonly TOO_BIG = new CloseCodes('TOO_BIG', 9, 1009);
  static readonly NO_EXTENSION = new CloseCodes('NO_EXTENSION', 10, 1010);
  static readonly UNEXPECTED_CONDITION = new CloseCodes('UNEXPECTED_CONDITION', 11, 1011);
  static readonly SERVICE_RESTART = new CloseCodes('SERVICE_RESTART', 12, 1012);
  static readonly TRY_AGAIN_LATER = new CloseCodes('TRY_AGAIN_LATER', 13, 1013);
  static readonly TLS_HANDSHAKE_FAILURE = new CloseCodes('TLS_HANDSHAKE_FAILURE', 14, 1015);

  readonly #code: number;

  private constructor(name: string, ordinal: number, code: number) {
    super(name, ordinal);
    this.#code = code;
  }

  static getCloseCode(code: number): CloseCode {
    if (code >= 3000 && code < 5000) return { getCode: () => code };
    const known = CloseCodes.values().find((each) => each.getCode() === code);
    if (known) return known;
    throw new IllegalArgumentException(`Invalid close code: [${code}]`);
  }

  getCode(): number {
    return this.#code;
  }
}

export class CloseReason {
  readonly #code: CloseCode;
  readonly #phrase: string | null;

  constructor(code: CloseCode, phrase: string | null) {
    this.#code = code;
    this.#phrase = phrase;
  }

  getCloseCode(): CloseCode {
    return this.#code;
  }
  getReasonPhrase(): string | null {
    return this.#phrase;
  }
  toString(): string {
    return `CloseReason: code [${this.#code.getCode()}], reason [${this.#phrase}]`;
  }
}

javaClass(CloseCodes, 'jakarta.websocket.CloseReason$CloseCodes', { implements: [CloseCode] });
javaClass(CloseReason, 'jakarta.websocket.CloseReason');
