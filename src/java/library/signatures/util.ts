import { constants, each, enumMembers } from './lines.js';

const ATOMIC = (type: string, operator: string): string => `
  new()
  new(${type})
  ${type} get()
  void set(${type})
  ${type} getAndSet(${type})
  boolean compareAndSet(${type}, ${type})
${operator && `  ${type} updateAndGet(${operator})\n  ${type} getAndUpdate(${operator})`}`;

const COUNTER = (type: string): string => `
${each('incrementAndGet decrementAndGet getAndIncrement getAndDecrement', (name) => `  ${type} ${name}()`)}
  ${type} addAndGet(${type})
  ${type} getAndAdd(${type})`;

const NO_EQUALITY = '  boolean equals(Object?) => !\n  int hashCode() => !';

const LEVELS = 'trace debug info warn error';
const IS_ENABLED = each('Trace Debug Info Warn Error', (level) => `  boolean is${level}Enabled()`);

/** A logger that takes any object, and perhaps an exception. */
const PLAIN_LOGGER = `${each(LEVELS, (level) => `  void ${level}(Object?)\n  void ${level}(Object?, Throwable?)`)}
  void fatal(Object?) => $this.error($0)
  void fatal(Object?, Throwable?) => $this.error($0, $1)`;
const PLACEHOLDER_LOGGER = `${each(LEVELS, (level) => `  void ${level}(String?, Object?...)`)}\n  String getName()`;
const FACTORY = (logger: string, method: string): string =>
  each('String Class<?>', (type) => `  static ${logger} ${method}(${type}) => @Logger.getLogger($0, $module)`);

const COMMONS_LOGGING = (packageName: string): string => `
final interface ${packageName}.Log as Logger
${PLAIN_LOGGER}
${IS_ENABLED}

final class ${packageName}.LogFactory as Logger
${FACTORY(`${packageName}.Log`, 'getLog')}`;

export const UTIL = `
final class java.util.regex.Pattern implements Serializable
${constants({ CASE_INSENSITIVE: 2, COMMENTS: 4, MULTILINE: 8, LITERAL: 16, DOTALL: 32, UNICODE_CASE: 64 })}
  static Pattern compile(String#regex)
  static Pattern compile(String#regex, int)
  static boolean matches(String#regex, CharSequence)
  static String quote(String)
  Matcher matcher(CharSequence)
  String[] split(CharSequence)
  String[] split(CharSequence, int)
  Stream<String> splitAsStream(CharSequence) => @streamOf($this.split($0))
  Predicate<String> asPredicate()
  Predicate<String> asMatchPredicate()
  String pattern()
  String toString()

final interface java.util.regex.MatchResult as Matcher
  String group()
  String? group(int)
  int groupCount()
${each('start end', (name) => `  int ${name}()\n  int ${name}(int)`)}

final class java.util.regex.Matcher implements MatchResult
  static String quoteReplacement(String)
  boolean matches()
  boolean lookingAt()
  boolean find()
  boolean find(int)
  String? group(String)
  int start(String)
  int end(String)
  String replaceAll(String?)
  String replaceAll(Function<MatchResult, String>)
  String replaceFirst(String)
${each('StringBuffer StringBuilder', (type) => `  Matcher appendReplacement(${type}, String)\n  ${type} appendTail(${type})`)}
  Matcher reset()
  Matcher reset(CharSequence)
  Pattern pattern()
  String toString() => !

final class java.util.StringTokenizer implements Enumeration<Object>
  new(String)
  new(String, String)
  new(String, String, boolean)
  boolean hasMoreTokens()
  String nextToken()
  String nextToken(String)
  int countTokens()

final class java.util.StringJoiner
  new(CharSequence)
  new(CharSequence, CharSequence, CharSequence)
  StringJoiner add(CharSequence?)
  StringJoiner setEmptyValue(CharSequence)
  int length()
  String toString()

final class java.util.Random implements Serializable
  new()
  new(long)
  int nextInt()
  int nextInt(int)
  int nextInt(int, int) => $this.nextIntBetween($0, $1)
${each('long boolean float double', (type) => `  ${type} next${type.charAt(0).toUpperCase()}${type.slice(1)}()`)}
  void nextBytes(byte[])
  void setSeed(long)

final class java.security.SecureRandom extends Random
  new()
  static SecureRandom getInstanceStrong() => new @SecureRandom()

final class java.util.concurrent.ThreadLocalRandom extends Random as Random
  static ThreadLocalRandom current() => new @Random()
  void setSeed(long) => !

final class java.util.UUID implements Comparable<UUID>, Serializable
  new(long, long)
  static UUID randomUUID()
  static UUID fromString(String)
  static UUID nameUUIDFromBytes(byte[])
  long getMostSignificantBits()
  long getLeastSignificantBits()
  String toString()

final class java.util.Base64
${each('get getUrl getMime', (name) => `  static Encoder ${name}Encoder()\n  static Decoder ${name}Decoder()`)}

final class java.util.Base64.Encoder as Base64Encoder
  String encodeToString(byte[])
  byte[] encode(byte[])
  Encoder withoutPadding()

final class java.util.Base64.Decoder as Base64Decoder
  byte[] decode(String)
  byte[] decode(byte[])

final class java.util.HexFormat
  static HexFormat of()
  HexFormat withUpperCase()
  String formatHex(byte[])
  byte[] parseHex(String)

final abstract class java.security.MessageDigest
  static MessageDigest getInstance(String)
  static boolean isEqual(byte[]?, byte[]?)
  void update(byte)
  void update(byte[])
  void update(byte[], int, int)
  byte[] digest()
  byte[] digest(byte[])
  void reset()
  String getAlgorithm()

final interface java.security.Key as SecretKeySpec
  byte[] getEncoded()
  String getAlgorithm()

final interface javax.crypto.SecretKey extends Key as SecretKeySpec

final class javax.crypto.spec.SecretKeySpec implements SecretKey
  new(byte[]?, String?)

final class javax.crypto.Mac
  static Mac getInstance(String)
  void init(Key)
  void update(byte[])
  byte[] doFinal()
  byte[] doFinal(byte[]?)
  void reset()
  String getAlgorithm()

final class java.net.URI
  new(String)
  static URI create(String)
${each('Scheme Authority RawAuthority UserInfo Host Path RawPath Query RawQuery Fragment RawFragment', (part) => `  String? get${part}()`)}
  int getPort()
  boolean isAbsolute()
  boolean isOpaque()
  String toString()
${NO_EQUALITY}

final class java.net.URL as JavaURL
  new(String?)
${each('Protocol Host Path File', (part) => `  String get${part}()`)}
  String? getUserInfo()
  String? getAuthority() => $this.getRawAuthority()
  String? getQuery() => $this.getRawQuery()
  String? getRef() => $this.getRawFragment()
  int getPort()
  int getDefaultPort()
  String toString()
  String toExternalForm() => $this.toString()
${NO_EQUALITY}

final class org.apache.tomcat.util.json.JSONFilter
  static String escape(String)

final abstract class java.net.InetAddress
  static InetAddress getByName(String?)
  static InetAddress getLoopbackAddress()
  byte[] getAddress()
  String getHostAddress()
${each('AnyLocal Loopback LinkLocal SiteLocal Multicast', (kind) => `  boolean is${kind}Address()`)}
  String toString()

final class java.net.Inet4Address extends InetAddress
final class java.net.Inet6Address extends InetAddress

final class java.net.URLEncoder
  static String encode(String)
  static String encode(String, String)
  static String encode(String, Charset)

final class java.net.URLDecoder
  static String decode(String)
  static String decode(String, String)
  static String decode(String, Charset)

final class java.util.concurrent.atomic.AtomicInteger extends Number${ATOMIC('int', 'IntUnaryOperator')}${COUNTER('int')}
final class java.util.concurrent.atomic.AtomicLong extends Number${ATOMIC('long', 'LongUnaryOperator')}${COUNTER('long')}
final class java.util.concurrent.atomic.AtomicBoolean implements Serializable${ATOMIC('boolean', '')}
final class java.util.concurrent.atomic.AtomicReference<V> implements Serializable${ATOMIC('V', 'UnaryOperator<V>')}

final class java.util.concurrent.atomic.LongAdder extends Number
  new()
  void increment() => void $this.incrementAndGet()
  void decrement() => void $this.decrementAndGet()
  void add(long) => void $this.addAndGet($0)
  long sum() => $this.get()
  void reset() => $this.set(0n)

enum java.util.concurrent.TimeUnit
${enumMembers('TimeUnit', 'NANOSECONDS MICROSECONDS MILLISECONDS SECONDS MINUTES HOURS DAYS')}
${each('Nanos Micros Millis Seconds Minutes Hours Days', (unit) => `  long to${unit}(long)`)}
  long convert(long, TimeUnit)
  waits void sleep(long)

final class java.util.logging.Level
${each('ALL FINEST FINER FINE CONFIG INFO WARNING SEVERE OFF', (name) => `  static Level ${name}`)}
  String getName()
  int intValue()

final class java.util.logging.Logger
  static java.util.logging.Logger getLogger(String) => @Logger.getLogger($0, $module)
  static java.util.logging.Logger getGlobal() => @Logger.getLogger('global', $module)
  static java.util.logging.Logger getAnonymousLogger() => @Logger.getLogger(null, $module)
${each(
  'String? Supplier<String>',
  (type) => `  void severe(${type}) => $this.error($0)
  void warning(${type}) => $this.warn($0)
  void info(${type})
  void log(Level, ${type})
${each('config fine', (name) => `  void ${name}(${type}) => $this.debug($0)`)}
${each('finer finest', (name) => `  void ${name}(${type}) => $this.trace($0)`)}`,
)}
  void log(Level, String?, Object?)
  void log(Level, String?, Throwable?)
  void log(Level, String?, Object[]) => $this.log($0, $1, ...$2)
  void log(Level, Throwable?, Supplier<String>) => $this.log($0, $2, $1)
  void entering(String?, String?) => $this.trace($0, $1)
  void exiting(String?, String?) => $this.trace($0, $1)
  boolean isLoggable(Level)
  void setLevel(Level?)
  String getName()

final interface org.slf4j.Logger
${PLACEHOLDER_LOGGER}
${IS_ENABLED}

final class org.slf4j.LoggerFactory as Logger
${FACTORY('org.slf4j.Logger', 'getLogger')}
${COMMONS_LOGGING('org.apache.commons.logging')}
${COMMONS_LOGGING('org.apache.juli.logging')}

final class org.apache.log4j.Logger
${FACTORY('org.apache.log4j.Logger', 'getLogger')}
  static org.apache.log4j.Logger getRootLogger() => @Logger.getLogger('root', $module)
${PLAIN_LOGGER}
${each('Trace Debug Info', (level) => `  boolean is${level}Enabled()`)}

final class org.apache.log4j.LogManager as Logger
${FACTORY('org.apache.log4j.Logger', 'getLogger')}

final interface org.apache.logging.log4j.Logger
${PLAIN_LOGGER}
${PLACEHOLDER_LOGGER}
${IS_ENABLED}

final class org.apache.logging.log4j.LogManager as Logger
${FACTORY('org.apache.logging.log4j.Logger', 'getLogger')}
  static org.apache.logging.log4j.Logger getLogger() => @Logger.getLogger(null, $module)
`;
