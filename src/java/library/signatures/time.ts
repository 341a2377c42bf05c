import { each, enumMembers } from './lines.js';

const DATE_UNITS = 'Days Weeks Months Years';
const TIME_UNITS = 'Nanos Seconds Minutes Hours';

const TEMPORAL = (self: string, units: string): string => `
  static ${self} now()
  static ${self} parse(String)
${each('plus minus', (verb) => `  ${self} ${verb}(TemporalAmount)\n  ${self} ${verb}(long, TemporalUnit)\n${each(units, (unit) => `  ${self} ${verb}${unit}(long)`)}`)}
  boolean isBefore(${self})
  boolean isAfter(${self})
  int compareTo(${self})
  String toString()`;

const LOCAL = (self: string): string => `
  static ${self} now(ZoneId)
  static ${self} parse(String, DateTimeFormatter)
  String format(DateTimeFormatter)`;

const DATE = (self: string): string => `
${each('Year MonthValue DayOfMonth DayOfYear', (field) => `  int get${field}()`)}
  Month getMonth()
  DayOfWeek getDayOfWeek()
${each('Year Month DayOfMonth', (field) => `  ${self} with${field}(int)`)}
  boolean isEqual(${self})`;

const TIME = (self: string): string => `
${each('Hour Minute Second Nano', (field) => `  int get${field}()\n  ${self} with${field}(int)`)}
  ${self} truncatedTo(TemporalUnit)`;

const DATE_TIME = (self: string): string => `
final class java.time.${self} implements Temporal, Comparable<${self}>, Serializable${TEMPORAL(self, `${TIME_UNITS} ${DATE_UNITS}`)}${LOCAL(self)}${DATE(self)}${TIME(self)}
  LocalDate toLocalDate()
  LocalTime toLocalTime()`;

const IN_ZONE = `
  ZoneOffset getOffset()
  Instant toInstant()
  long toEpochSecond()
  LocalDateTime toLocalDateTime()`;

export const TIMES = `
class java.time.format.DateTimeParseException extends DateTimeException

final interface java.time.temporal.TemporalAccessor as Temporal
final interface java.time.temporal.Temporal extends TemporalAccessor
  long until(Temporal, TemporalUnit)
final interface java.time.temporal.TemporalAmount
final interface java.time.temporal.TemporalUnit as ChronoUnit
  long between(Temporal, Temporal)
  boolean isDateBased()

enum java.time.temporal.ChronoUnit implements TemporalUnit
${each('NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS', (name) => `  static ChronoUnit ${name}`)}

enum java.time.format.TextStyle
  static TextStyle FULL
  static TextStyle SHORT

enum java.time.DayOfWeek
${enumMembers('DayOfWeek', 'MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY')}
  static DayOfWeek of(int)
  int getValue()
  DayOfWeek plus(long)
  String getDisplayName(TextStyle, Locale)

enum java.time.Month
${enumMembers('Month', 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER')}
  static Month of(int)
  int getValue()
  int length(boolean)
  String getDisplayName(TextStyle, Locale)

final class java.time.Duration implements TemporalAmount, Comparable<Duration>, Serializable
  static Duration ZERO
  static Duration of(long, TemporalUnit)
  static Duration between(Temporal, Temporal)
${each(
  'Nanos Millis Seconds Minutes Hours Days',
  (unit) => `  static Duration of${unit}(long)
  long to${unit}()${unit === 'Seconds' ? ' => $this.getSeconds()' : ''}
${each('plus minus', (verb) => `  Duration ${verb}${unit}(long) => $this.${verb}(@Duration.of${unit}($0))`)}`,
)}
  long getSeconds()
  int getNano()
  int toHoursPart() => Number($this.toHours() % 24n)
  int toMinutesPart() => Number($this.toMinutes() % 60n)
  int toSecondsPart() => Number($this.getSeconds() % 60n)
  boolean isZero()
  boolean isNegative()
  Duration plus(Duration)
  Duration minus(Duration)
  Duration multipliedBy(long)
  Duration dividedBy(long)
  Duration negated()
  Duration abs()
  int compareTo(Duration)

final class java.time.Period implements TemporalAmount
  static Period of(int, int, int)
  static Period between(LocalDate, LocalDate)
${each('Years Months Days', (unit) => `  static Period of${unit}(int)\n  int get${unit}()`)}
  int hashCode() => !

final abstract class java.time.ZoneId implements Serializable
  static ZoneId of(String)
  static ZoneId systemDefault()
  String getId()

final class java.time.ZoneOffset extends ZoneId
  static ZoneOffset UTC
  static ZoneOffset of(String)
  static ZoneOffset ofHours(int)
  static ZoneOffset ofTotalSeconds(int)
  int getTotalSeconds()

final class java.time.format.DateTimeFormatter
${each('ISO_LOCAL_DATE ISO_LOCAL_TIME ISO_LOCAL_DATE_TIME ISO_OFFSET_DATE_TIME ISO_ZONED_DATE_TIME ISO_DATE ISO_DATE_TIME ISO_INSTANT BASIC_ISO_DATE RFC_1123_DATE_TIME', (name) => `  static DateTimeFormatter ${name}`)}
  static DateTimeFormatter ofPattern(String#timePattern)
  static DateTimeFormatter ofPattern(String#timePattern, Locale)
  DateTimeFormatter withLocale(Locale)
  DateTimeFormatter withZone(ZoneId)
  String format(TemporalAccessor)
  String toString() => !

final class java.time.Instant implements Temporal, Comparable<Instant>, Serializable${TEMPORAL('Instant', 'Nanos Millis Seconds')}
  static Instant EPOCH
  static Instant ofEpochMilli(long)
  static Instant ofEpochSecond(long)
  static Instant ofEpochSecond(long, long)
  long getEpochSecond()
  int getNano()
  long toEpochMilli()
  Instant truncatedTo(TemporalUnit)
  ZonedDateTime atZone(ZoneId)
  OffsetDateTime atOffset(ZoneOffset)

final class java.time.LocalDate implements Temporal, Comparable<LocalDate>, Serializable${TEMPORAL('LocalDate', DATE_UNITS)}${LOCAL('LocalDate')}${DATE('LocalDate')}
  static LocalDate of(int, int, int)
  static LocalDate of(int, Month, int)
  static LocalDate ofEpochDay(long)
  static LocalDate ofInstant(Instant, ZoneId) => $0.atZone($1).toLocalDate()
  long toEpochDay()
  int lengthOfMonth()
  int lengthOfYear()
  boolean isLeapYear()
  LocalDateTime atTime(LocalTime)
  LocalDateTime atTime(int, int) => $this.atTime(@LocalTime.of($0, $1))
  LocalDateTime atTime(int, int, int) => $this.atTime(@LocalTime.of($0, $1, $2))
  LocalDateTime atStartOfDay()
  ZonedDateTime atStartOfDay(ZoneId) => $this.atStartOfDay().atZone($0)

final class java.time.LocalTime implements Temporal, Comparable<LocalTime>, Serializable${TEMPORAL('LocalTime', TIME_UNITS)}${LOCAL('LocalTime')}${TIME('LocalTime')}
${each('MIDNIGHT NOON MIN MAX', (name) => `  static LocalTime ${name}`)}
  static LocalTime of(int, int)
  static LocalTime of(int, int, int)
  static LocalTime of(int, int, int, int)
  int toSecondOfDay()
${DATE_TIME('LocalDateTime')}
${each('int Month', (month) => ['', ', int', ', int, int'].map((more) => `  static LocalDateTime of(int, ${month}, int, int, int${more})`).join('\n'))}
  static LocalDateTime of(LocalDate, LocalTime) => $0.atTime($1)
  static LocalDateTime ofInstant(Instant, ZoneId) => $0.atZone($1).toLocalDateTime()
  ZonedDateTime atZone(ZoneId)
  OffsetDateTime atOffset(ZoneOffset)
  Instant toInstant(ZoneOffset) => $this.atOffset($0).toInstant()
  long toEpochSecond(ZoneOffset) => $this.atOffset($0).toEpochSecond()
${DATE_TIME('ZonedDateTime')}${IN_ZONE}
  static ZonedDateTime of(LocalDateTime, ZoneId) => $0.atZone($1)
  static ZonedDateTime of(int, int, int, int, int, int, int, ZoneId) => @LocalDateTime.of($0, $1, $2, $3, $4, $5, $6).atZone($7)
  static ZonedDateTime ofInstant(Instant, ZoneId) => $0.atZone($1)
  ZoneId getZone()
  ZonedDateTime withZoneSameInstant(ZoneId) => $this.toInstant().atZone($0)
${DATE_TIME('OffsetDateTime')}${IN_ZONE}
  static OffsetDateTime of(LocalDateTime, ZoneOffset) => $0.atOffset($1)
  ZonedDateTime atZoneSameInstant(ZoneId) => $this.toInstant().atZone($0)
`;
