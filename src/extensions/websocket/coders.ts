// Between messages and the values that an endpoint's methods take and give.
import {
  Byte,
  ByteArrayInputStream,
  ByteArrayOutputStream,
  ByteBuffer,
  Character,
  Double,
  Float,
  InputStream,
  Integer,
  JavaBoolean,
  JavaString,
  Long,
  Reader,
  Short,
  stringOf,
  StringReader,
  StringWriter,
} from '../../java/library/index.js';
import { bufferOf, signedBytes } from '../../java/library/io/charset.js';
import type { JavaClass } from '../../java/library/lang/class.js';
import { className, isSubtype, type Token } from '../../java/library/lang/classes.js';
import { JavaObject } from '../../java/library/lang/objects.js';
import { tokenOf, webSocketDetailsOf, type ParameterType } from '../../servlet/websocket/class-details.js';
import { newInstance } from '../../servlet/websocket/endpoint-config.js';
import { DecodeException, EncodeException } from '../../servlet/websocket/exceptions.js';
import * as api from '../../servlet/websocket/types.js';

export type BinaryMessage = ByteBuffer | Uint8Array;
/** An encoder has the same life cycle. */
type Coder = api.MessageDecoder;

/** Each gives `null` for a message that no decoder takes. */
export interface Decoding {
  readonly text?: (text: string) => unknown;
  readonly binary?: (bytes: Buffer) => unknown;
  readonly pong?: (bytes: Buffer) => unknown;
}

const parseBoolean = (text: string): boolean => JavaBoolean.parseBoolean(text);
const parseInt = (text: string): number => Integer.parseInt(text);
const parseLong = (text: string): bigint => Long.parseLong(text);

function firstCharacter(text: string): string {
  if (text === '') throw new RangeError('the text is empty');
  return text.charAt(0);
}

const PARSERS = new Map<ParameterType, (text: string) => unknown>([
  [JavaString, (text) => text],
  ['boolean', parseBoolean],
  [JavaBoolean, parseBoolean],
  ['int', parseInt],
  [Integer, parseInt],
  ['long', parseLong],
  [Long, parseLong],
  ['short', (text) => Short.parseShort(text)],
  [Short, (text) => Short.valueOf(text)],
  ['byte', (text) => Byte.parseByte(text)],
  [Byte, (text) => Byte.valueOf(text)],
  ['double', Double.parseDouble],
  [Double, (text) => Double.valueOf(text)],
  ['float', Float.parseFloat],
  [Float, (text) => Float.valueOf(text)],
  ['char', firstCharacter],
  [Character, (text) => Character.valueOf(firstCharacter(text))],
]);

/** For strings, primitives and their boxes. */
export function parserFor(type: ParameterType): ((text: string) => unknown) | undefined {
  return PARSERS.get(type);
}

const byteBufferOf = (bytes: Buffer): ByteBuffer => ByteBuffer.wrap(Int8Array.from(signedBytes(bytes)));
const streamOf = (bytes: Buffer): InputStream => new ByteArrayInputStream(signedBytes(bytes));

/** Takes the bytes out of a `ByteBuffer`, and copies them, since the endpoint may fill it again before they are sent. */
export function bytesOf(data: BinaryMessage | Int8Array): Buffer {
  return Buffer.from(bufferOf(data instanceof ByteBuffer ? data.takeRemaining() : data));
}

const PLAIN_DECODINGS = new Map<ParameterType, Decoding>([
  [JavaString, { text: (text) => text }],
  [Reader, { text: (text) => new StringReader(text) }],
  [ByteBuffer, { binary: byteBufferOf }],
  [Int8Array, { binary: signedBytes }],
  [InputStream, { binary: streamOf }],
  [api.PongMessage, { pong: (bytes): api.PongMessage => ({ getApplicationData: () => byteBufferOf(bytes) }) }],
]);

function decodersOf(type: ParameterType, decoders: Iterable<JavaClass>): JavaClass[] {
  return [...decoders].filter((Class) => {
    const decoded = webSocketDetailsOf(tokenOf(Class))?.decodes;
    return decoded && typeof type !== 'string' && (type === JavaObject || isSubtype(decoded, type));
  });
}

/** Which kinds of message can become a value of that type. */
export function kindsOf(type: ParameterType, decoders: Iterable<JavaClass>): (keyof Decoding)[] {
  const plain = PLAIN_DECODINGS.get(type);
  if (plain) return Object.keys(plain) as (keyof Decoding)[];
  if (PARSERS.has(type)) return ['text'];
  const has = (...kinds: Token[]): boolean =>
    decodersOf(type, decoders).some((Class) => kinds.some((kind) => isSubtype(tokenOf(Class), kind)));
  return [
    ...(has(api.TextMessageDecoder, api.TextStreamDecoder) ? (['text'] as const) : []),
    ...(has(api.BinaryMessageDecoder, api.BinaryStreamDecoder) ? (['binary'] as const) : []),
  ];
}

/** The encoders and decoders of one connection. */
export class Coders {
  readonly #started: Coder[] = [];
  readonly #encoders: readonly { readonly type: Token | undefined; readonly encoder: object }[];

  constructor(private readonly config: api.EndpointConfig) {
    this.#encoders = [...config.getEncoders()].map((Class) => ({
      type: webSocketDetailsOf(tokenOf(Class))?.encodes,
      encoder: this.#start(Class),
    }));
  }

  destroy(): void {
    for (const coder of this.#started.splice(0)) coder.destroy?.();
  }

  decodingFor(type: ParameterType): Decoding {
    const plain = PLAIN_DECODINGS.get(type);
    const parse = PARSERS.get(type);
    if (plain ?? parse) return plain ?? { text: parse };
    const kinds = kindsOf(type, this.config.getDecoders());
    const decoders = decodersOf(type, this.config.getDecoders()).map((Class) => this.#start(Class));
    return {
      ...(kinds.includes('text') && { text: (text) => decodeText(decoders, text) }),
      ...(kinds.includes('binary') && { binary: (bytes) => decodeBinary(decoders, bytes) }),
    };
  }

  /** As in Tomcat, a string needs an encoder here, and a number does not. */
  encode(value: unknown): string | BinaryMessage | null {
    const encoder: unknown = this.#encoders.find(({ type }) => type?.[Symbol.hasInstance](value))?.encoder;
    if (encoder instanceof api.TextMessageEncoder) return encoder.encode(value);
    if (encoder instanceof api.BinaryMessageEncoder) return encoder.encode(value);
    if (encoder instanceof api.TextStreamEncoder) {
      const writer = new StringWriter();
      encoder.encodeToWriter(value, writer);
      return writer.toString();
    }
    if (encoder instanceof api.BinaryStreamEncoder) {
      const stream = new ByteArrayOutputStream();
      encoder.encodeToStream(value, stream);
      return bufferOf(stream.toByteArray());
    }
    if (value instanceof Int8Array) return bufferOf(value);
    const isBoxed = [Byte, Short, Float, Double, Character].some((Box) => value instanceof Box);
    if (isBoxed || ['number', 'bigint', 'boolean'].includes(typeof value)) return stringOf(value);
    throw new EncodeException(value, `No encoder specified for object of class [class ${className(value)}]`);
  }

  #start(Class: JavaClass): Coder {
    const coder = newInstance(Class as JavaClass<Coder>) as Coder;
    coder.init?.(this.config);
    this.#started.push(coder);
    return coder;
  }
}

function decodeText(decoders: readonly unknown[], text: string): unknown {
  for (const decoder of decoders) {
    if (decoder instanceof api.TextMessageDecoder && decoder.willDecode(text)) return decoder.decode(text);
    if (decoder instanceof api.TextStreamDecoder) return decoder.decodeReader(new StringReader(text));
  }
  return null;
}

function decodeBinary(decoders: readonly unknown[], bytes: Buffer): unknown {
  const buffer = byteBufferOf(bytes);
  for (const decoder of decoders) {
    if (decoder instanceof api.BinaryMessageDecoder && decoder.willDecodeBinary(buffer))
      return decoder.decodeBinary(buffer);
    if (decoder instanceof api.BinaryStreamDecoder) return decoder.decodeStream(streamOf(bytes));
  }
  return null;
}

/** A path parameter as the type that a method asks for. */
export function decodePathParameter(type: ParameterType, text: string | undefined): unknown {
  try {
    if (text === undefined && typeof type === 'string') throw new RangeError('the path has no such parameter');
    return text === undefined ? null : PARSERS.get(type)?.(text);
  } catch (thrown) {
    throw new DecodeException(text, `Failed to decode path parameter value [${text}] to expected type`, thrown);
  }
}
