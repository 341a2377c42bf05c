// What the table of signatures names, and the helpers of `compiler/README.md`.
export { ArrayList, CopyOnWriteArrayList, Stack, Vector } from './collections/array-lists.js';
export { Arrays } from './collections/arrays.js';
export { Collection, JavaSet } from './collections/collection.js';
export { Collections, CopyOnWriteArraySet } from './collections/collections.js';
export { Collectors } from './collections/collectors.js';
export { Comparator, reversed, thenComparing } from './collections/comparator.js';
export {
  ConcurrentHashMap,
  HashMap,
  HashSet,
  Hashtable,
  LinkedHashMap,
  LinkedHashSet,
} from './collections/hash-maps.js';
export {
  arrayOf,
  Enumeration,
  enumerationOf,
  forEach,
  iteratorOf,
  JavaIterable,
  JavaIterator,
  remaining,
} from './collections/iterators.js';
export { List, ListIterator } from './collections/list.js';
export { Entry, ImmutableEntry, JavaMap } from './collections/map.js';
export * from './collections/optional.js';
export * from './collections/queues.js';
export * from './collections/sorted.js';
export { DoubleStream, IntStream, LongStream, Stream, streamOf } from './collections/streams.js';
export { copyOfSet, entryOf, linkedMapOf, mapOf, mapOfEntries, setOf } from './collections/unmodifiable.js';
export {
  AutoCloseable,
  BufferedInputStream,
  BufferedOutputStream,
  ByteArrayInputStream,
  ByteArrayOutputStream,
  Closeable,
  InputStream,
  OutputStream,
} from './io/byte-streams.js';
export { Charset, decode, getBytes, StandardCharsets } from './io/charset.js';
export { FileInputStream, FileOutputStream, FileReader, FileWriter, JavaFile } from './io/files.js';
export * from './io/paths.js';
export * from './io/readers.js';
export * from './io/writers.js';
export { Byte, Double, Float, JavaNumber, Short } from './lang/boxes.js';
export * from './lang/cast.js';
export * from './lang/character.js';
export { ClassLoader, classOf, getClass, JavaClass, JavaPackage, resourceOfClass } from './lang/class.js';
export { Cloneable, javaClass, javaInterface, Serializable } from './lang/classes.js';
export { Enum, enumValueOf, JavaRecord } from './lang/enum.js';
export * from './lang/exceptions.js';
export { doubleToString, floatToString } from './lang/floating.js';
export { Integer, JavaBoolean, Long } from './lang/integers.js';
export { JavaMath } from './lang/math.js';
export {
  Comparable,
  compare,
  equals,
  hashCode,
  identityHashCode,
  identityString,
  JavaObject,
  Objects,
  stringOf,
} from './lang/objects.js';
export {
  at,
  checkedLength,
  doubleToInt,
  doubleToLong,
  intDiv,
  intRem,
  long,
  longDiv,
  longRem,
  longToFloat,
  newArray,
  setAt,
} from './lang/operators.js';
export * from './lang/string-builder.js';
export * from './lang/string.js';
export { printStackTrace, System, Thread, ThreadLocal } from './lang/system.js';
export { caught, nonNull } from './lang/throwable.js';
export { BigDecimal } from './math/big-decimal.js';
export { BigInteger } from './math/big-integer.js';
export { MathContext, RoundingMode } from './math/rounding.js';
export * from './net/inet-address.js';
export * from './net/url-coding.js';
export * from './text/date-format.js';
export * from './text/decimal-format.js';
export * from './text/formatter.js';
export * from './text/message-format.js';
export * from './text/normalizer.js';
export * from './text/parsing.js';
export * from './util/atomics.js';
export { Calendar, GregorianCalendar } from './util/calendar.js';
export { JavaDate, Timestamp } from './util/date.js';
export * from './util/digests.js';
export * from './util/encodings.js';
export * from './util/functions.js';
export { Locale, toLowerCase, toUpperCase } from './util/locale.js';
export * from './util/logging.js';
export { Matcher, matches, Pattern, replaceAll, replaceFirst, split } from './util/pattern.js';
export * from './util/properties.js';
export * from './util/random.js';
export { ResourceBundle } from './util/resource-bundle.js';
export * from './util/time-unit.js';
export { TimeZone } from './util/time-zone.js';
export * from './util/tokens.js';
export * from './io/gzip.js';
export * from './net/uri.js';
export * from './time/amounts.js';
export * from './time/dates.js';
export { DateTimeFormatter } from './time/formatter.js';
export { Temporal } from './time/temporal.js';
export { ChronoUnit, DateTimeParseException, DayOfWeek, Month, TextStyle } from './time/units.js';
export * from './time/zones.js';
export * from './io/byte-buffer.js';
