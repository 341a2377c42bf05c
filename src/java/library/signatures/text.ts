import { CALENDAR_CONSTANTS } from '../util/calendar.js';
import { constants, each, enumMembers } from './lines.js';

const ROUNDINGS = 'UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN UNNECESSARY';
const LOCALES =
  'ROOT ENGLISH FRENCH GERMAN ITALIAN JAPANESE KOREAN CHINESE SIMPLIFIED_CHINESE TRADITIONAL_CHINESE US UK CANADA CANADA_FRENCH FRANCE GERMANY ITALY JAPAN KOREA CHINA PRC TAIWAN';

const ARITHMETIC = (self: string): string => `
${each('add subtract multiply divide remainder min max', (name) => `  ${self} ${name}(${self})`)}
  ${self} pow(int)
  ${self} negate()
  ${self} abs()
  int signum()
  int compareTo(${self})
${each('int long float double', (type) => `  ${type} ${type}Value()`)}
  String toString()`;

/** The constructors or methods that take a year, a month and a day, and perhaps a time. */
const BY_FIELDS = (write: (parameters: string, values: string) => string): string =>
  [3, 5, 6]
    .map((length) =>
      write(Array(length).fill('int').join(', '), Array.from({ length }, (_, index) => `$${index}`).join(', ')),
    )
    .join('\n');

export const TEXT = `
final class java.util.Locale implements Serializable
${each(LOCALES, (name) => `  static Locale ${name}`)}
  new(String)
  new(String, String)
  new(String, String, String)
  static Locale getDefault()
  static Locale forLanguageTag(String)
${each('getLanguage getCountry getVariant getScript getDisplayLanguage getDisplayCountry getDisplayName toLanguageTag toString', (name) => `  String ${name}()`)}

final abstract class java.util.ResourceBundle
  static ResourceBundle getBundle(String) => @ResourceBundle.getBundle($0, $module)
  static ResourceBundle getBundle(String, Locale) => @ResourceBundle.getBundle($0, $module, $1)
  String getString(String)
  Object getObject(String) => $this.getString($0)
  boolean containsKey(String)
  Set<String> keySet()
  Enumeration<String> getKeys()
  Locale getLocale()

final class java.text.Normalizer
  static String normalize(CharSequence, Form)
  static boolean isNormalized(CharSequence, Form)

enum java.text.Normalizer.Form as NormalizerForm
${enumMembers('Form', 'NFD NFC NFKD NFKC')}

enum java.math.RoundingMode
${enumMembers('RoundingMode', ROUNDINGS)}

final class java.math.MathContext
${each('UNLIMITED DECIMAL32 DECIMAL64 DECIMAL128', (name) => `  static MathContext ${name}`)}
  new(int)
  new(int, RoundingMode)

final class java.math.BigInteger extends Number implements Comparable<BigInteger>
${each('ZERO ONE TWO TEN', (name) => `  static BigInteger ${name}`)}
  new(String)
  new(String, int)
  new(byte[]) => @BigInteger.fromBytes($0)
  new(int, byte[]) => @BigInteger.fromBytes($1, $0)
  new(int, Random) => @BigInteger.random($0, $1)
  static BigInteger valueOf(long)${ARITHMETIC('BigInteger')}
${each('mod gcd and or xor', (name) => `  BigInteger ${name}(BigInteger)`)}
  BigInteger not()
  BigInteger shiftLeft(int)
  BigInteger shiftRight(int)
  int bitLength()
  byte[] toByteArray()
  String toString(int)

final class java.math.BigDecimal extends Number implements Comparable<BigDecimal>
${each('ZERO ONE TEN', (name) => `  static BigDecimal ${name}`)}
${constants(Object.fromEntries(ROUNDINGS.split(' ').map((name, index) => [`ROUND_${name}`, index])))}
${each('String int long double BigInteger', (type) => `  new(${type})`)}
  new(BigInteger, int)
  static BigDecimal valueOf(long)
  static BigDecimal valueOf(long, int)
  static BigDecimal valueOf(double)${ARITHMETIC('BigDecimal')}
  BigDecimal multiply(BigDecimal, MathContext)
  BigDecimal divide(BigDecimal, MathContext)
${each(
  'RoundingMode int',
  (mode) => `  BigDecimal divide(BigDecimal, ${mode}) => $this.divideRounded($0, $1)
  BigDecimal divide(BigDecimal, int, ${mode}) => $this.divideRounded($0, $2, $1)
  BigDecimal setScale(int, ${mode})`,
)}
${each('setScale movePointLeft movePointRight', (name) => `  BigDecimal ${name}(int)`)}
  BigDecimal round(MathContext)
  BigDecimal stripTrailingZeros()
  int scale()
  int precision()
  BigInteger unscaledValue()
  BigInteger toBigInteger()
  String toPlainString()

final class java.util.Currency
  static Currency getInstance(String)
  String getCurrencyCode()
  String getSymbol()
  String getSymbol(Locale)
  int getDefaultFractionDigits()

final class java.text.ParsePosition
  new(int)
  int getIndex()
  void setIndex(int)
  int getErrorIndex()

final class java.text.DecimalFormatSymbols
  new()
  new(Locale)
  static DecimalFormatSymbols getInstance()
  static DecimalFormatSymbols getInstance(Locale)
  char getDecimalSeparator() => $this.decimalSeparator
  char getGroupingSeparator() => $this.groupingSeparator
  String getCurrencySymbol() => $this.currencySymbol
${each('Decimal Grouping MonetaryDecimal', (kind) => `  void set${kind}Separator(char)`)}
  void setCurrencySymbol(String)

final abstract class java.text.NumberFormat
${each('get getNumber getInteger getCurrency getPercent', (name) => `  static NumberFormat ${name}Instance()\n  static NumberFormat ${name}Instance(Locale)`)}
  String format(Object?)
  String format(long)
  String format(double) => $this.formatDouble($0)
  Number parse(String)
  Number? parse(String, ParsePosition)
${each('MinimumInteger MaximumInteger MinimumFraction MaximumFraction', (kind) => `  void set${kind}Digits(int)`)}
  void setGroupingUsed(boolean)
  void setParseIntegerOnly(boolean)
  void setRoundingMode(RoundingMode)
  Currency getCurrency()
  void setCurrency(Currency)

final class java.text.DecimalFormat extends NumberFormat
  new()
  new(String)
  new(String, DecimalFormatSymbols)
  void applyPattern(String)
  DecimalFormatSymbols getDecimalFormatSymbols()
  void setDecimalFormatSymbols(DecimalFormatSymbols)
  void setGroupingSize(int)
  void setDecimalSeparatorAlwaysShown(boolean)
  void setParseBigDecimal(boolean)

final class java.text.MessageFormat
  new(String)
  new(String, Locale)
  static String format(String, Object?...)
  String format(Object[]?)

final abstract class java.util.TimeZone
${constants({ SHORT: 0, LONG: 1 })}
  static TimeZone getDefault()
  static TimeZone getTimeZone(String)
  static TimeZone getTimeZone(ZoneId) => @timeZoneOf($0)
  String getID()
  int getRawOffset()
  int getOffset(long)
  String getDisplayName()
  String getDisplayName(boolean, int)
  boolean inDaylightTime(Date) => $this.savingAt(Number($0.getTime())) !== 0

final class java.util.Date implements Comparable<Date>, Serializable as JavaDate
  new()
  new(long)
${BY_FIELDS((parameters, values) => `  new(${parameters}) => @JavaDate.of(${values})`)}
  long getTime()
  void setTime(long)
${each('Year Month Date Day Hours Minutes Seconds', (name) => `  int get${name}()`)}
  boolean before(Date)
  boolean after(Date)
  int compareTo(Date)
  static Date from(Instant) => new @JavaDate($0.toEpochMilli())
  Instant toInstant() => @Instant.ofEpochMilli($this.getTime())
  Object clone()
  String toLocaleString() => @DateFormat.getDateTimeInstance().format($this)
  String toString()

final class java.sql.Timestamp extends Date
  new(long)
  static Timestamp from(Instant) => !

final abstract class java.util.Calendar implements Comparable<Calendar>, Serializable
${constants(CALENDAR_CONSTANTS)}
  static Calendar getInstance()
  static Calendar getInstance(TimeZone)
  static Calendar getInstance(Locale) => @Calendar.getInstance(@TimeZone.getDefault(), $0)
  static Calendar getInstance(TimeZone, Locale)
  Date getTime()
  void setTime(Date)
  long getTimeInMillis()
  Instant toInstant() => @Instant.ofEpochMilli($this.getTimeInMillis())
  void setTimeInMillis(long)
  TimeZone getTimeZone()
  void setTimeZone(TimeZone)
  int get(int)
  void set(int, int)
${BY_FIELDS((parameters, values) => `  void set(${parameters}) => $this.setDate(${values})`)}
  void add(int, int)
  void clear()
  void clear(int)
  int getActualMinimum(int)
  int getActualMaximum(int)
  int getFirstDayOfWeek()
  void setFirstDayOfWeek(int)
  void setMinimalDaysInFirstWeek(int)
  void setLenient(boolean)
  boolean before(Object?)
  boolean after(Object?)
  int compareTo(Calendar)
  Object clone()
  int hashCode() => !
  String toString() => !

final class java.util.GregorianCalendar extends Calendar
  new()
  new(TimeZone)
  new(Locale) => new @GregorianCalendar(@TimeZone.getDefault(), $0)
  new(TimeZone, Locale)
${BY_FIELDS((parameters, values) => `  new(${parameters}) => @GregorianCalendar.of(${values})`)}
  boolean isLeapYear(int)

final abstract class java.text.DateFormat
${constants({ FULL: 0, LONG: 1, MEDIUM: 2, SHORT: 3, DEFAULT: 2 })}
  static DateFormat getInstance()
${each('Date Time', (kind) => `  static DateFormat get${kind}Instance()\n  static DateFormat get${kind}Instance(int)\n  static DateFormat get${kind}Instance(int, Locale)`)}
  static DateFormat getDateTimeInstance()
  static DateFormat getDateTimeInstance(int, int)
  static DateFormat getDateTimeInstance(int, int, Locale)
  String format(Date)
  String format(Object?)
  Date parse(String)
  Date? parse(String, ParsePosition)
  TimeZone getTimeZone()
  void setTimeZone(TimeZone)
  void setLenient(boolean)

final class java.text.SimpleDateFormat extends DateFormat
  new()
  new(String)
  new(String, Locale)
  String toPattern()
  void applyPattern(String)
`;
