import { each, withText } from './lines.js';

const BUILDER = (name: string): string => `
final class java.lang.${name} implements CharSequence, Serializable
  new()
  new(int)
  new(String)
  new(CharSequence)
${each('String? Object? CharSequence? char int long boolean', (type) => `  ${name} append(${type})\n  ${name} insert(int, ${type})`)}
${withText((type, text) => `  ${name} append(${type}) => $this.append(${text})\n  ${name} insert(int, ${type}) => $this.insert($0, ${text.replace('$0', '$1')})`)}
  ${name} append(CharSequence?, int, int) => $this.appendRange($0, $1, $2)
  ${name} append(char[], int, int) => $this.appendChars($0, $1, $2)
  ${name} appendCodePoint(int)
  ${name} replace(int, int, String)
  ${name} delete(int, int)
  ${name} deleteCharAt(int)
  ${name} reverse()
  void setCharAt(int, char)
  void setLength(int)
  int length()
  boolean isEmpty()
  char charAt(int)
  String substring(int)
  String substring(int, int)
  int indexOf(String)
  int indexOf(String, int)
  int lastIndexOf(String)
  int lastIndexOf(String, int)
  void ensureCapacity(int)
  String toString()`;

const BOX = (name: string, type: string): string => `
  new(${type}) => @${name}.valueOf($0)
  new(String) => @${name}.valueOf($0)
  static ${name} valueOf(${type})
  static ${name} valueOf(String)
  static ${type} parse${name}(String?)
${each('int long float double short byte', (other) => `  ${other} ${other}Value()`)}
  int compareTo(${name})
  String toString()`;

const FLOATING = (type: string): string => `
  static ${type} POSITIVE_INFINITY
  static ${type} NEGATIVE_INFINITY
  static ${type} NaN
  static String toString(${type}) => @${type}ToString($0)
  static int compare(${type}, ${type})
  static boolean isNaN(${type}) => Number.isNaN($0)
  static boolean isFinite(${type}) => Number.isFinite($0)
  static boolean isInfinite(${type}) => Math.abs($0) === Infinity
  static ${type} max(${type}, ${type}) => Math.max($0, $1)
  static ${type} min(${type}, ${type}) => Math.min($0, $1)
  boolean isNaN()
  boolean isInfinite()`;

const WHOLE = (name: string, type: string, parse: string): string => `
  new(${type}) => $0
  new(String?) => @${name}.${parse}($0)
  static ${name} valueOf(${type}) => $0
  static ${name} valueOf(String?) => @${name}.${parse}($0)
  static ${name} valueOf(String?, int) => @${name}.${parse}($0, $1)
  static ${type} ${parse}(String?)
  static ${type} ${parse}(String?, int)
  static ${name} decode(String)
  static String toString(${type}) => String($0)
  static String toString(${type}, int)
  static String toHexString(${type})
  static String toOctalString(${type})
  static String toBinaryString(${type})
  static int bitCount(${type})
  static int compare(${type}, ${type}) => @compare($0, $1)
  static int hashCode(${type}) => @hashCode($0)
  ${type} ${type}Value() => $this
  int compareTo(${name}) => @compare($this, $0)
  boolean equals(Object?) => $this === $0
  String toString() => String($this)`;

export const LANG = `
class java.lang.Object as JavaObject : unknown
  new() => ({})
  String toString() => @stringOf($this)
  boolean equals(Object?) => @equals($this, $0)
  int hashCode() => @hashCode($this)
  Class<?> getClass() => @getClass($this)

interface java.io.Serializable : unknown
interface java.lang.Cloneable : unknown

interface java.lang.Comparable<T>
  abstract int compareTo(T) => @compare($this, $0)

interface java.lang.Iterable<T> as JavaIterable
  abstract Iterator<T> iterator()
  void forEach(Consumer<? super T>) => @forEach($this, $0)

interface java.lang.AutoCloseable
  abstract void close()

abstract class java.lang.Enum<E> implements Comparable<E>, Serializable : Enum
  String name()
  int ordinal()
  int compareTo(E)
  String toString()

abstract class java.lang.Record as JavaRecord

final class java.lang.Void as JavaObject : null

final class java.lang.Class<T> as JavaClass
  String getName()
  String getSimpleName()
  String? getCanonicalName()
  String getPackageName()
  Package getPackage() => new @JavaPackage($this.getPackageName())
  boolean isInstance(Object?)
  T? cast(Object?)
  ClassLoader getClassLoader() => new @ClassLoader($module)
  InputStream? getResourceAsStream(String) => @resourceOfClass($this, $0, $module)

final class java.lang.Package as JavaPackage
  String getName()

final class java.lang.ClassLoader
  InputStream? getResourceAsStream(String)

final interface java.lang.CharSequence
  int length() => String($this).length
  boolean isEmpty() => String($this) === ''
  char charAt(int) => @charAt($this, $0)
  CharSequence subSequence(int, int) => @subSequence($this, $0, $1)
  IntStream chars() => @IntStream.chars(String($this))
  String toString() => String($this)

final class java.lang.String implements CharSequence, Comparable<String>, Serializable as JavaString : string
  static Comparator<String> CASE_INSENSITIVE_ORDER => @compareIgnoreCase
  new() => ''
  new(String) => $0
  new(StringBuilder) => $0.toString()
  new(StringBuffer) => $0.toString()
  new(char[]) => $0.join('')
  new(char[], int, int) => @stringOfChars($0, $1, $2)
  new(byte[]) => @decode($0)
  new(byte[], int, int) => @decode($0, 'UTF-8', $1, $2)
${each('String Charset', (type) => `  new(byte[], ${type}) => @decode($0, $1)\n  new(byte[], int, int, ${type}) => @decode($0, $3, $1, $2)\n  byte[] getBytes(${type}) => @getBytes($this, $0)`)}
  byte[] getBytes() => @getBytes($this)
  static String valueOf(Object?) => @stringOf($0)
  static String valueOf(char) => $0
${each('int long boolean', (type) => `  static String valueOf(${type}) => String($0)`)}
${withText((type, text) => `  static String valueOf(${type}) => ${text}`)}
  static String valueOf(char[], int, int) => @stringOfChars($0, $1, $2)
  static String copyValueOf(char[]) => $0.join('')
  static String format(String#format, Object?...) => @format($0, $...)
  static String format(Locale?, String#format, Object?...) => @formatIn($0, $1, $...)
  static String join(CharSequence, CharSequence?...) => @join($0, $1)
  static String join(CharSequence, Iterable<? extends CharSequence>) => @join($0, $1)
  String formatted(Object?...) => @format($this, $...)
  int length() => $this.length
  boolean isEmpty() => $this === ''
  boolean isBlank() => @isBlank($this)
  char charAt(int) => @charAt($this, $0)
  int codePointAt(int) => @codePointAt($this, $0)
  char[] toCharArray() => $this.split('')
  void getChars(int, int, char[], int) => @getChars($this, $0, $1, $2, $3)
  boolean equals(Object?) => $this === $0
  boolean equalsIgnoreCase(String?) => @equalsIgnoreCase($this, $0)
  boolean contentEquals(CharSequence) => $this === String($0)
  int compareTo(String) => @compare($this, $0)
  int compareToIgnoreCase(String) => @compareIgnoreCase($this, $0)
  boolean regionMatches(int, String, int, int) => @regionMatches($this, false, $0, $1, $2, $3)
  boolean regionMatches(boolean, int, String, int, int) => @regionMatches($this, $0, $1, $2, $3, $4)
  boolean startsWith(String)
  boolean startsWith(String, int) => @startsWithAt($this, $0, $1)
  boolean endsWith(String)
  boolean contains(String) => $this.includes($0)
  boolean contains(CharSequence) => $this.includes(String($0))
${each('String char', (type) => `  int indexOf(${type})\n  int indexOf(${type}, int)\n  int lastIndexOf(${type})\n  int lastIndexOf(${type}, int) => @lastIndexOf($this, $0, $1)`)}
  int indexOf(int) => @indexOfCodePoint($this, $0)
  int indexOf(int, int) => @indexOfCodePoint($this, $0, $1)
  int lastIndexOf(int) => @lastIndexOf($this, $0)
  int lastIndexOf(int, int) => @lastIndexOf($this, $0, $1)
  String substring(int) => @substring($this, $0)
  String substring(int, int) => @substring($this, $0, $1)
  String concat(String) => $this + $0
  String repeat(int) => @repeat($this, $0)
  String replace(char, char) => @replace($this, $0, $1)
  String replace(CharSequence, CharSequence) => @replace($this, $0, $1)
  boolean matches(String#regex) => @matches($this, $0)
  String replaceAll(String#regex, String?) => @replaceAll($this, $0, $1)
  String replaceFirst(String#regex, String) => @replaceFirst($this, $0, $1)
  String[] split(String#regex) => @split($this, $0)
  String[] split(String#regex, int) => @split($this, $0, $1)
  String toLowerCase()
  String toUpperCase()
  String toLowerCase(Locale) => @toLowerCase($this, $0)
  String toUpperCase(Locale) => @toUpperCase($this, $0)
${each('trim strip stripLeading stripTrailing', (name) => `  String ${name}() => @${name}($this)`)}
  Stream<String> lines() => @streamOf(@linesOf($this))
  String intern() => $this
  String toString() => $this
${BUILDER('StringBuilder')}
${BUILDER('StringBuffer')}

final abstract class java.lang.Number implements Serializable as JavaNumber
${each('int long float double', (type) => `  ${type} ${type}Value() => @JavaNumber.${type}Value($this)`)}
  short shortValue() => (@JavaNumber.intValue($this) << 16) >> 16
  byte byteValue() => (@JavaNumber.intValue($this) << 24) >> 24

final class java.lang.Integer extends Number implements Comparable<Integer> : number
  static int MAX_VALUE = 2147483647
  static int MIN_VALUE = -2147483648
  static int SIZE = 32
  static int BYTES = 4${WHOLE('Integer', 'int', 'parseInt')}
  static int max(int, int) => Math.max($0, $1)
  static int min(int, int) => Math.min($0, $1)
  static int sum(int, int) => ($0 + $1) | 0
  static int signum(int) => Math.sign($0)
  static int numberOfLeadingZeros(int) => Math.clz32($0)
  long longValue() => BigInt($this)
  double doubleValue() => $this

final class java.lang.Long extends Number implements Comparable<Long> : bigint
  static long MAX_VALUE = 9223372036854775807
  static long MIN_VALUE = -9223372036854775808
  static int SIZE = 64
  static int BYTES = 8${WHOLE('Long', 'long', 'parseLong')}
  static long max(long, long) => @JavaMath.maxLong($0, $1)
  static long min(long, long) => @JavaMath.minLong($0, $1)
  static long sum(long, long) => @long($0 + $1)
  static int signum(long) => Math.sign(Number($0))
  static int numberOfLeadingZeros(long)

final class java.lang.Double extends Number implements Comparable<Double>
  static double MAX_VALUE = 1.7976931348623157e308
  static double MIN_VALUE = 4.9e-324${BOX('Double', 'double')}${FLOATING('double')}
  static double sum(double, double) => $0 + $1
  static int hashCode(double) => @Double.valueOf($0).hashCode()
  static long doubleToLongBits(double)
  static double longBitsToDouble(long)

final class java.lang.Float extends Number implements Comparable<Float>
  static float MAX_VALUE = 3.4028235e38
  static float MIN_VALUE = 1.4e-45${BOX('Float', 'float')}${FLOATING('float')}
  new(double) => @Float.valueOf($0)
  static int floatToIntBits(float)

final class java.lang.Short extends Number implements Comparable<Short>
  static short MAX_VALUE = 32767
  static short MIN_VALUE = -32768${BOX('Short', 'short').replaceAll('(String)', '(String?)')}
  static short parseShort(String?, int)
  static String toString(short) => String($0)

final class java.lang.Byte extends Number implements Comparable<Byte>
  static byte MAX_VALUE = 127
  static byte MIN_VALUE = -128${BOX('Byte', 'byte').replaceAll('(String)', '(String?)')}
  static byte parseByte(String?, int)
  static String toString(byte) => String($0)
  static int toUnsignedInt(byte) => $0 & 0xff

final class java.lang.Boolean implements Comparable<Boolean>, Serializable as JavaBoolean : boolean
  static Boolean TRUE => true
  static Boolean FALSE => false
  new(boolean) => $0
  new(String?) => @JavaBoolean.parseBoolean($0)
  static Boolean valueOf(boolean) => $0
  static Boolean valueOf(String?) => @JavaBoolean.parseBoolean($0)
  static boolean parseBoolean(String?)
  static String toString(boolean) => String($0)
  static int compare(boolean, boolean) => @compare($0, $1)
  static int hashCode(boolean) => @hashCode($0)
  boolean booleanValue() => $this
  int compareTo(Boolean) => @compare($this, $0)
  boolean equals(Object?) => $this === $0
  String toString() => String($this)

final class java.lang.Character implements Comparable<Character>, Serializable
  static char MIN_VALUE = 0
  static char MAX_VALUE = 65535
  static int MIN_RADIX = 2
  static int MAX_RADIX = 36
  new(char)
  static Character valueOf(char)
${each('Letter Digit LetterOrDigit UpperCase LowerCase SpaceChar Whitespace ISOControl JavaIdentifierStart JavaIdentifierPart', (kind) => `  static boolean is${kind}(char)\n  static boolean is${kind}(int)`)}
${each('Surrogate HighSurrogate LowSurrogate', (kind) => `  static boolean is${kind}(char)`)}
  static boolean isAlphabetic(int)
${each('char int', (type) => `  static ${type} toUpperCase(${type})\n  static ${type} toLowerCase(${type})\n  static int digit(${type}, int)\n  static int getNumericValue(${type})`)}
  static char forDigit(int, int)
  static int compare(char, char) => @compare($0, $1)
  static int charCount(int) => $0 > 0xffff ? 2 : 1
  static char[] toChars(int) => @fromCodePoint($0).split('')
  static String toString(char) => $0
  static String toString(int) => @fromCodePoint($0)
  char charValue()
  int compareTo(Character)
  String toString()

final class java.lang.Math as JavaMath
  static double PI = 3.141592653589793
  static double E = 2.718281828459045
  static int abs(int) => Math.abs($0) | 0
  static long abs(long) => @JavaMath.absLong($0)
${each('int float double', (type) => `  static ${type} max(${type}, ${type}) => Math.max($0, $1)\n  static ${type} min(${type}, ${type}) => Math.min($0, $1)`)}
${each('float double', (type) => `  static ${type} abs(${type}) => Math.abs($0)\n  static ${type} signum(${type}) => Math.sign($0)`)}
  static long max(long, long) => @JavaMath.maxLong($0, $1)
  static long min(long, long) => @JavaMath.minLong($0, $1)
  static long round(double)
  static int round(float) => @JavaMath.roundFloat($0)
  static double rint(double)
  static double pow(double, double)
${each('floor ceil sqrt cbrt exp log log10 sin cos tan asin acos atan', (name) => `  static double ${name}(double) => Math.${name}($0)`)}
  static double atan2(double, double) => Math.atan2($0, $1)
  static double toRadians(double) => $0 * (Math.PI / 180)
  static double toDegrees(double) => $0 * (180 / Math.PI)
  static double random() => Math.random()
  static int floorDiv(int, int)
  static int floorMod(int, int)
  static long floorDiv(long, long) => @JavaMath.floorDivLong($0, $1)
  static long floorMod(long, long) => @JavaMath.floorModLong($0, $1)
  static int floorMod(long, int) => Number(@JavaMath.floorModLong($0, BigInt($1)))
${each('add+ subtract- multiply*', (word) => `  static int ${word.slice(0, -1)}Exact(int, int) => @JavaMath.exactInt($0 ${word.at(-1)} $1)\n  static long ${word.slice(0, -1)}Exact(long, long) => @JavaMath.exactLong($0 ${word.at(-1)} $1)`)}
  static int toIntExact(long) => @JavaMath.exactInt(Number($0))

final class java.lang.System
  static PrintStream out
  static PrintStream err
  static long currentTimeMillis()
  static long nanoTime()
  static String lineSeparator()
  static String? getenv(String)
  static String getProperty(String#property)
  static int identityHashCode(Object?)
${each('Object byte char int long double boolean', (type) => `  static void arraycopy(${type}[], int, ${type}[], int, int)`)}

final class java.lang.Thread
  static Thread currentThread()
  static waits void sleep(long)
  ClassLoader getContextClassLoader() => $this.getContextClassLoader($module)

class java.lang.ThreadLocal<T>
  new()
  static <S> ThreadLocal<S> withInitial(Supplier<? extends S>)
  T? get()
  void set(T)
  void remove()
  protected T? initialValue()

functional interface java.lang.Runnable as JavaFunction : () => void
  abstract void run() => $this()
`;
