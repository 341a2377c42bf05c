// Jakarta WebSocket. Its classes are in `servlet/websocket/`. No send waits: the connection queues what is sent.
import { each, enumMembers } from './lines.js';

const CLOSE_CODES =
  'NORMAL_CLOSURE GOING_AWAY PROTOCOL_ERROR CANNOT_ACCEPT RESERVED NO_STATUS_CODE CLOSED_ABNORMALLY NOT_CONSISTENT ' +
  'VIOLATED_POLICY TOO_BIG NO_EXTENSION UNEXPECTED_CONDITION SERVICE_RESTART TRY_AGAIN_LATER TLS_HANDSHAKE_FAILURE';

const property = (type: string, name: string): string => `  ${type} get${name}()\n  void set${name}(${type})`;
const CODER = '  void init(EndpointConfig)\n  void destroy()';

export const WEBSOCKET = `
final interface jakarta.websocket.Session extends Closeable as WebSocketSession
  String getId()
  boolean isOpen()
  boolean isSecure()
  void close()
  void close(CloseReason)
  Basic getBasicRemote()
  Async getAsyncRemote()
  void addMessageHandler(MessageHandler)
  <T> void addMessageHandler(Class<T>, Whole<T>) => $this.addWholeHandler($0, $1)
  <T> void addMessageHandler(Class<T>, Partial<T>) => $this.addPartialHandler($0, $1)
  void removeMessageHandler(MessageHandler)
  Set<Session> getOpenSessions()
  WebSocketContainer getContainer()
  String getProtocolVersion()
  String getNegotiatedSubprotocol()
  URI getRequestURI()
  String? getQueryString()
  Map<String, List<String>> getRequestParameterMap()
  Map<String, String> getPathParameters()
  Map<String, Object> getUserProperties()
  Principal? getUserPrincipal()
${property('long', 'MaxIdleTimeout')}
${property('int', 'MaxTextMessageBufferSize')}
${property('int', 'MaxBinaryMessageBufferSize')}

final interface jakarta.websocket.RemoteEndpoint
  void sendPing(ByteBuffer)
  void sendPong(ByteBuffer)
${property('boolean', 'BatchingAllowed')}
  void flushBatch()

final interface jakarta.websocket.RemoteEndpoint.Basic extends RemoteEndpoint as BasicRemote
  void sendText(String?)
  void sendText(String?, boolean)
  void sendBinary(ByteBuffer?)
  void sendBinary(ByteBuffer?, boolean)
  void sendObject(Object?)
  Writer getSendWriter()
  OutputStream getSendStream()

// Java gives a Future where there is no handler. Code that uses it is refused, as it would wait for a thread.
final interface jakarta.websocket.RemoteEndpoint.Async extends RemoteEndpoint as AsyncRemote
${each('Text:String Binary:ByteBuffer Object:Object', (pair) => {
  const [kind, type] = pair.split(':');
  return `  void send${kind}(${type}?)\n  void send${kind}(${type}?, SendHandler)`;
})}

final class jakarta.websocket.SendResult
  boolean isOK()
  Throwable? getException()

interface jakarta.websocket.SendHandler
  abstract waits void onResult(SendResult)

final interface jakarta.websocket.PongMessage
  ByteBuffer getApplicationData()

interface jakarta.websocket.MessageHandler : object
interface jakarta.websocket.MessageHandler.Whole<T> extends MessageHandler as WholeHandler
  abstract waits void onMessage(T)
interface jakarta.websocket.MessageHandler.Partial<T> extends MessageHandler as PartialHandler
  abstract waits void onMessage(T, boolean)

final class jakarta.websocket.CloseReason
  new(CloseCode, String?)
  CloseCode getCloseCode()
  String? getReasonPhrase()
  String toString()

interface jakarta.websocket.CloseReason.CloseCode
  abstract int getCode()

enum jakarta.websocket.CloseReason.CloseCodes implements CloseCode
${enumMembers('CloseCodes', CLOSE_CODES)}
  static CloseCode getCloseCode(int)
  int getCode()

abstract class jakarta.websocket.Endpoint
  new()
  abstract waits void onOpen(Session, EndpointConfig)
  waits void onClose(Session, CloseReason)
  waits void onError(Session, Throwable)

final interface jakarta.websocket.EndpointConfig
  List<Class<?>> getEncoders()
  List<Class<?>> getDecoders()
  Map<String, Object> getUserProperties()

interface jakarta.websocket.Encoder as MessageEncoder : object
${CODER}
interface jakarta.websocket.Encoder.Text<T> extends jakarta.websocket.Encoder as TextMessageEncoder
  abstract String? encode(T)
interface jakarta.websocket.Encoder.Binary<T> extends jakarta.websocket.Encoder as BinaryMessageEncoder
  abstract ByteBuffer? encode(T)
interface jakarta.websocket.Encoder.TextStream<T> extends jakarta.websocket.Encoder as TextStreamEncoder
  abstract void encode(T, Writer) => $this.encodeToWriter($0, $1)
interface jakarta.websocket.Encoder.BinaryStream<T> extends jakarta.websocket.Encoder as BinaryStreamEncoder
  abstract void encode(T, OutputStream) => $this.encodeToStream($0, $1)

interface jakarta.websocket.Decoder as MessageDecoder : object
${CODER}
interface jakarta.websocket.Decoder.Text<T> extends jakarta.websocket.Decoder as TextMessageDecoder
  abstract boolean willDecode(String)
  abstract T? decode(String)
interface jakarta.websocket.Decoder.Binary<T> extends jakarta.websocket.Decoder as BinaryMessageDecoder
  abstract boolean willDecode(ByteBuffer) => $this.willDecodeBinary($0)
  abstract T? decode(ByteBuffer) => $this.decodeBinary($0)
interface jakarta.websocket.Decoder.TextStream<T> extends jakarta.websocket.Decoder as TextStreamDecoder
  abstract T? decode(Reader) => $this.decodeReader($0)
interface jakarta.websocket.Decoder.BinaryStream<T> extends jakarta.websocket.Decoder as BinaryStreamDecoder
  abstract T? decode(InputStream) => $this.decodeStream($0)

class jakarta.websocket.DeploymentException extends Exception
  new(String?)
  new(String?, Throwable?)

class jakarta.websocket.EncodeException extends Exception
  new(Object?, String?)
  new(Object?, String?, Throwable?)
  Object? getObject()

class jakarta.websocket.DecodeException extends Exception
${each('String ByteBuffer', (type) => `  new(${type}?, String?)\n  new(${type}?, String?, Throwable?)`)}
  String? getText()

final interface jakarta.websocket.HandshakeResponse
  static String SEC_WEBSOCKET_ACCEPT = "Sec-WebSocket-Accept"
  Map<String, List<String>> getHeaders()

final interface jakarta.websocket.server.HandshakeRequest
${each('Key Protocol Version Extensions', (name) => `  static String SEC_WEBSOCKET_${name.toUpperCase()} = "Sec-WebSocket-${name}"`)}
  Map<String, List<String>> getHeaders()
  Map<String, List<String>> getParameterMap()
  String? getQueryString()
  URI getRequestURI()
  Object? getHttpSession()
  Principal? getUserPrincipal()
  boolean isUserInRole(String)

final interface jakarta.websocket.server.ServerEndpointConfig extends EndpointConfig
  Class<?> getEndpointClass()
  String getPath()
  List<String> getSubprotocols()
  Configurator getConfigurator()

class jakarta.websocket.server.ServerEndpointConfig.Configurator
  new()
  String? getNegotiatedSubprotocol(List<String>, List<String>)
  waits boolean checkOrigin(String?)
  waits void modifyHandshake(ServerEndpointConfig, HandshakeRequest, HandshakeResponse)
  <T> T? getEndpointInstance(Class<T>)

final class jakarta.websocket.server.ServerEndpointConfig.Builder as EndpointConfigBuilder
  static ServerEndpointConfig.Builder create(Class<?>, String)
  ServerEndpointConfig.Builder subprotocols(List<String>?)
  ServerEndpointConfig.Builder encoders(List<Class<? extends jakarta.websocket.Encoder>>?)
  ServerEndpointConfig.Builder decoders(List<Class<? extends jakarta.websocket.Decoder>>?)
  ServerEndpointConfig.Builder configurator(Configurator?)
  ServerEndpointConfig build()

interface jakarta.websocket.server.ServerApplicationConfig
  abstract Set<ServerEndpointConfig>? getEndpointConfigs(Set<Class<? extends Endpoint>>)
  abstract Set<Class<?>>? getAnnotatedEndpointClasses(Set<Class<?>>)

final interface jakarta.websocket.WebSocketContainer
${property('long', 'DefaultMaxSessionIdleTimeout')}
${property('int', 'DefaultMaxTextMessageBufferSize')}
${property('int', 'DefaultMaxBinaryMessageBufferSize')}

final interface jakarta.websocket.server.ServerContainer extends WebSocketContainer
  void addEndpoint(Class<?>)
  void addEndpoint(ServerEndpointConfig)
`;
