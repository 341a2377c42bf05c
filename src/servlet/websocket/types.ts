// The interfaces of Jakarta WebSocket as translated code sees them. They refer to one another, so they share a file.
import type { Awaitable } from '../../core/awaitable.js';
import type { JavaSet } from '../../java/library/collections/collection.js';
import type { List } from '../../java/library/collections/list.js';
import type { JavaMap } from '../../java/library/collections/map.js';
import type { ByteBuffer, URI } from '../../java/library/index.js';
import type { InputStream, OutputStream } from '../../java/library/io/byte-streams.js';
import type { Reader } from '../../java/library/io/readers.js';
import type { Writer } from '../../java/library/io/writers.js';
import type { JavaClass } from '../../java/library/lang/class.js';
import { javaInterface, withDefaults, type Token, type TypeToken } from '../../java/library/lang/classes.js';
import type { Throwable } from '../../java/library/lang/throwable.js';
import type { HttpSession, Principal } from '../http-request.js';
import type { CloseReason } from './close-reason.js';

function token<T>(name: string, ...extended: Token[]): TypeToken<T> {
  return javaInterface<T>(`jakarta.websocket.${name}`, ...extended);
}

export interface WebSocketSession {
  getId(): string;
  isOpen(): boolean;
  isSecure(): boolean;
  close(reason?: CloseReason): void;
  getBasicRemote(): BasicRemote;
  getAsyncRemote(): AsyncRemote;
  /** For a translated class, which has recorded the type of its messages. */
  addMessageHandler(handler: MessageHandler): void;
  addWholeHandler<T>(type: JavaClass<T>, handler: WholeHandler<T>): void;
  addPartialHandler<T>(type: JavaClass<T>, handler: PartialHandler<T>): void;
  removeMessageHandler(handler: MessageHandler): void;
  getOpenSessions(): JavaSet<WebSocketSession>;
  getContainer(): WebSocketContainer;
  getProtocolVersion(): string;
  getNegotiatedSubprotocol(): string;
  /** Such as `ws://localhost:8080/chat?room=1`. */
  getRequestURI(): URI;
  getQueryString(): string | null;
  getRequestParameterMap(): JavaMap<string, List<string>>;
  getPathParameters(): JavaMap<string, string>;
  getUserProperties(): JavaMap<string, unknown>;
  getUserPrincipal(): Principal | null;
  getMaxIdleTimeout(): bigint;
  setMaxIdleTimeout(milliseconds: bigint | number): void;
  getMaxTextMessageBufferSize(): number;
  setMaxTextMessageBufferSize(characters: number): void;
  getMaxBinaryMessageBufferSize(): number;
  setMaxBinaryMessageBufferSize(bytes: number): void;
}
export const WebSocketSession = token<WebSocketSession>('Session');

/** Hand-written code may give a `Buffer` where Java has a `ByteBuffer`. */
type BinaryMessage = ByteBuffer | Uint8Array;

export interface RemoteEndpoint {
  sendPing(data: BinaryMessage): void;
  sendPong(data: BinaryMessage): void;
  getBatchingAllowed(): boolean;
  setBatchingAllowed(isAllowed: boolean): void;
  flushBatch(): void;
}
export const RemoteEndpoint = token<RemoteEndpoint>('RemoteEndpoint');

export interface BasicRemote extends RemoteEndpoint {
  sendText(text: string | null, isLast?: boolean): void;
  sendBinary(data: BinaryMessage | null, isLast?: boolean): void;
  sendObject(value: unknown): void;
  getSendWriter(): Writer;
  getSendStream(): OutputStream;
}
export const BasicRemote = token<BasicRemote>('RemoteEndpoint$Basic', RemoteEndpoint);

export interface SendResult {
  isOK(): boolean;
  getException(): Throwable | null;
}
export const SendResult = token<SendResult>('SendResult');

export interface SendHandler {
  onResult(result: SendResult): Awaitable<void>;
}
export const SendHandler = token<SendHandler>('SendHandler');

export interface AsyncRemote extends RemoteEndpoint {
  sendText(text: string | null, handler?: SendHandler): void;
  sendBinary(data: BinaryMessage | null, handler?: SendHandler): void;
  sendObject(value: unknown, handler?: SendHandler): void;
}
export const AsyncRemote = token<AsyncRemote>('RemoteEndpoint$Async', RemoteEndpoint);

export interface PongMessage {
  getApplicationData(): ByteBuffer;
}
export const PongMessage = token<PongMessage>('PongMessage');

export type MessageHandler = object;
export const MessageHandler = token<MessageHandler>('MessageHandler');

export interface WholeHandler<T> {
  onMessage(message: T): Awaitable<void>;
}
export const WholeHandler = token<WholeHandler<unknown>>('MessageHandler$Whole', MessageHandler);

export interface PartialHandler<T> {
  onMessage(part: T, isLast: boolean): Awaitable<void>;
}
export const PartialHandler = token<PartialHandler<unknown>>('MessageHandler$Partial', MessageHandler);

export interface EndpointConfig {
  getEncoders(): List<JavaClass>;
  getDecoders(): List<JavaClass>;
  getUserProperties(): JavaMap<string, unknown>;
}
export const EndpointConfig = token<EndpointConfig>('EndpointConfig');

/** What encoders and decoders have in common. */
interface MessageCoder {
  init?(config: EndpointConfig): void;
  destroy?(): void;
}
const CODER_DEFAULTS = { init(): void {}, destroy(): void {} };
export type MessageEncoder = MessageCoder;
export const MessageEncoder = withDefaults(token<MessageEncoder>('Encoder'), CODER_DEFAULTS);
export type MessageDecoder = MessageCoder;
export const MessageDecoder = withDefaults(token<MessageDecoder>('Decoder'), CODER_DEFAULTS);

// TypeScript refuses to implement a type whose members are all optional, so these do not extend `MessageCoder`.
export interface TextMessageEncoder<T> {
  encode(value: T): string | null;
}
export const TextMessageEncoder = token<TextMessageEncoder<unknown>>('Encoder$Text', MessageEncoder);
export interface BinaryMessageEncoder<T> {
  encode(value: T): ByteBuffer | null;
}
export const BinaryMessageEncoder = token<BinaryMessageEncoder<unknown>>('Encoder$Binary', MessageEncoder);
export interface TextStreamEncoder<T> {
  encodeToWriter(value: T, writer: Writer): void;
}
export const TextStreamEncoder = token<TextStreamEncoder<unknown>>('Encoder$TextStream', MessageEncoder);
export interface BinaryStreamEncoder<T> {
  encodeToStream(value: T, stream: OutputStream): void;
}
export const BinaryStreamEncoder = token<BinaryStreamEncoder<unknown>>('Encoder$BinaryStream', MessageEncoder);

export interface TextMessageDecoder<T> {
  willDecode(text: string): boolean;
  decode(text: string): T | null;
}
export const TextMessageDecoder = token<TextMessageDecoder<unknown>>('Decoder$Text', MessageDecoder);
export interface BinaryMessageDecoder<T> {
  willDecodeBinary(bytes: ByteBuffer): boolean;
  decodeBinary(bytes: ByteBuffer): T | null;
}
export const BinaryMessageDecoder = token<BinaryMessageDecoder<unknown>>('Decoder$Binary', MessageDecoder);
export interface TextStreamDecoder<T> {
  decodeReader(reader: Reader): T | null;
}
export const TextStreamDecoder = token<TextStreamDecoder<unknown>>('Decoder$TextStream', MessageDecoder);
export interface BinaryStreamDecoder<T> {
  decodeStream(stream: InputStream): T | null;
}
export const BinaryStreamDecoder = token<BinaryStreamDecoder<unknown>>('Decoder$BinaryStream', MessageDecoder);

export interface HandshakeRequest {
  getHeaders(): JavaMap<string, List<string>>;
  getParameterMap(): JavaMap<string, List<string>>;
  getQueryString(): string | null;
  /** Such as `ws://localhost:8080/chat?room=1`. */
  getRequestURI(): URI;
  getHttpSession(): HttpSession | null;
  getUserPrincipal(): Principal | null;
  isUserInRole(role: string): boolean;
}
export const HandshakeRequest = Object.assign(token<HandshakeRequest>('server.HandshakeRequest'), {
  SEC_WEBSOCKET_KEY: 'Sec-WebSocket-Key',
  SEC_WEBSOCKET_PROTOCOL: 'Sec-WebSocket-Protocol',
  SEC_WEBSOCKET_VERSION: 'Sec-WebSocket-Version',
  SEC_WEBSOCKET_EXTENSIONS: 'Sec-WebSocket-Extensions',
});

export interface HandshakeResponse {
  getHeaders(): JavaMap<string, List<string>>;
}
export const HandshakeResponse = Object.assign(token<HandshakeResponse>('HandshakeResponse'), {
  SEC_WEBSOCKET_ACCEPT: 'Sec-WebSocket-Accept',
});

export interface WebSocketContainer {
  getDefaultMaxSessionIdleTimeout(): bigint;
  setDefaultMaxSessionIdleTimeout(milliseconds: bigint): void;
  getDefaultMaxTextMessageBufferSize(): number;
  setDefaultMaxTextMessageBufferSize(characters: number): void;
  getDefaultMaxBinaryMessageBufferSize(): number;
  setDefaultMaxBinaryMessageBufferSize(bytes: number): void;
}
export const WebSocketContainer = token<WebSocketContainer>('WebSocketContainer');
