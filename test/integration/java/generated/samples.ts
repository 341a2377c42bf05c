// Values of the library's types, as Java source. Each is of exactly the type that it is listed under.
import { LITERALS, quoted } from './dice.js';

const LOCALES =
  'en-US en-US en-GB en-IN de de-DE de-AT de-CH de-US fr-FR fr-CA es es-MX it-IT pt-BR nl-NL sv-SE nb-NO pl ru-RU cs tr-TR ja-JP ko-KR zh-CN zh-TW zh ar-EG he-IL hi-IN fa xx en-JP';
const ZONES =
  'UTC GMT Europe/Berlin Europe/London America/New_York America/Los_Angeles America/Sao_Paulo Asia/Tokyo Asia/Kolkata Asia/Shanghai Australia/Sydney';

/** Text for the parameters that have a syntax. */
export const TEXTS = {
  regex: (dice) => dice.word(String.raw`, , \. a a+ b* [ab] \s+ (a)(b)? (?<n>\w) ^ $ \b . a|b (?i)É \d+ x* (`),
  replacement: (dice) => dice.scramble(String.raw`x $0 $1 $2 \$ \ $` + ' ${n}', 2),
  number: (dice) =>
    dice.oneOf(
      () => String(dice.long()),
      () => String(dice.double()),
      () => dice.scramble('0 0x # 1 12 99 - + . . e E f x _ ٣ 2147483648 NaN 0x1p3 ,', 4),
    ),
  charset: (dice) => dice.word('UTF-8 utf8 ISO-8859-1 US-ASCII UTF-16 UTF-16LE windows-1252 Shift_JIS none a/b'),
  digest: (dice) => dice.word('MD5 md5 SHA SHA1 SHA-1 SHA-256 SHA256 SHA-512 SHA-512/256 SHA3-256 none'),
  mac: (dice) => dice.word('HmacSHA256 HmacSHA1 HmacMD5 hmacsha512 none'),
  base64: (dice) => dice.scramble('QUJD QQ QUI A = == + / - \n é', 4),
  hex: (dice) => dice.scramble('0a FF 1 g', 3),
  uuid: (dice) => dice.times(4, 6, () => dice.scramble('1 ab 123e4567 0000 g +', 2)).join('-'),
  escaped: (dice) => dice.scramble('a + % %2 %20 %C3 %A9 %e9 %-1 %+1 %zz é _ * ~ 😀', 4),
  language: (dice) => dice.word('en de EN iw zh x '),
  tag: (dice) =>
    dice.oneOf(
      () => dice.word(LOCALES),
      () => dice.scramble('en zh - - US us Hant 419 1996 _', 5),
    ),
  zone: (dice) => dice.word(`${ZONES} EST PST GMT+8 GMT-0530 GMT+24 none`),
  zoneId: (dice) => dice.word(`${ZONES} Z +02:00 -0330 +5 UTC+1 GMT-03:00 +19:00 none a*b`),
  currency: (dice) => dice.word('USD EUR JPY GBP CHF none'),
  numberPattern: (dice) =>
    dice.chance(0.7)
      ? dice.word(
          "#,##0.00 0.00 #.## # 0 000 #,### .00 #.0 0.# #% 0.0‰ ¤#,##0.00 ¤¤#0 #;(#) 0.00E0 ##0.#E00 00.##E0 '#'0 #,##,##0 0.000",
        )
      : dice.scramble("# # 0 0 , . ; % E - ' a", 5),
  datePattern: (dice) =>
    dice
      .times(1, 4, () =>
        dice.word(
          "yyyy yy y MM M MMM MMMM LLLL dd d EEE EEEE HH H hh h k K mm ss SSS S a D w W F u G Z X XXX YYYY z zzzz 'T' '' b",
        ),
      )
      .join(dice.pick(['-', ' ', ''])),
  timePattern: (dice) =>
    dice
      .times(1, 4, () =>
        dice.word(
          "yyyy yy uuuu y MM M MMM MMMM dd d EEE EEEE HH H hh h k K mm ss SSS S SSSSSS a D Z X XXX xxx VV z 'T' '' b",
        ),
      )
      .join(dice.pick(['-', ' ', ':'])),
  messagePattern: (dice) =>
    dice.scramble(
      "a _ {0} {1} {2} '' ' { } {0,number} {0,number,#.0} {1,number,percent} {1,number,integer} {0,date} {0,time,short} {1,date,yyyy} {0,choice,0#none|1#one|1<{0}_more} {x} {0,y}",
      3,
    ),
  format: (dice) =>
    dice
      .times(
        1,
        2,
        () =>
          `%${dice.chance(0.1) ? dice.word('1$ 2$ <') : ''}${dice.chance(0.4) ? dice.scramble('- 0 , + _ ( #', 2) : ''}${dice.word('    3 12')}${dice.word('    .0 .2 .10')}${dice.word('s s S d d f f e g x X o c b h n % q tY tB tF tT tc Tb')}`,
      )
      .join(' '),
  path: (dice) => dice.scramble('/ / / a b .. .. . é a.txt', 6),
  address: (dice) =>
    dice.word(
      '127.0.0.1 127.1 0 10.1.2.3 172.16.0.1 172.32.0.1 192.168.0.1 169.254.0.9 224.0.0.1 240.0.0.1 203.0.113.200 localhost ' +
        ':: ::1 [::1] fe80::1 fec0::ff ff02::1 ff::1 2001:db8::8f:1 ::ffff:10.0.0.1',
    ),
  uri: (dice) =>
    dice.word('http:// https:// https:// HTTP:// ftp:// // / mailto: a: ') +
    dice.scramble('a.example b 1.2.3.4 [::1] :80 : @ u:p@ / / /x /../ /./ .. ? ?q=1 # #f %20 %C3%A9 %z é _ \\ -', 5),
};

function millis(dice) {
  return dice.oneOf(
    () => `${dice.between(0, 2_000_000_000) * 1000 + dice.below(1000)}L`,
    () => `${dice.between(1_000_000_000, 1_900_000_000) * 1000}L`,
    () =>
      `${dice.pick([1616893200, 1635642000, 1615705200, 1636264800, 1609459200, 1582934400]) * 1000 + dice.between(-60, 60) * 1_800_000}L`,
  );
}

const items = (dice, type, most = 5) => dice.times(0, most, () => sample(dice, type)).join(', ');
const listed = (dice, type) => `Arrays.<${type}>asList(${items(dice, type)})`;
const mapped = (dice, key, value) =>
  `Map.<${key}, ${value}>of(${dice.chance(0.8) ? `${sample(dice, key)}, ${sample(dice, value)}` : ''})`;
const zipped = (dice, key, value) =>
  `${listed(dice, key)}.stream().collect(Collectors.toMap(k -> k, k -> ${sample(dice, value)}, (k, l) -> l))`;
const holding = (name) => (dice, type) => `new ${name}<${type}>(${listed(dice, type)})`;
const mapping = (name) => (dice, key, value) =>
  `new ${name}<${key}, ${value}>((Map<${key}, ${value}>) ${dice.chance(0.3) ? mapped(dice, key, value) : `new HashMap<${key}, ${value}>(${zipped(dice, key, value)})`})`;
const anyOf =
  (names) =>
  (dice, ...types) =>
    sample(dice, dice.word(names) + (types.length > 0 ? `<${types.join(', ')}>` : ''));
const text = (kind) => (dice) => quoted(TEXTS[kind](dice));
const date = (dice) =>
  `${dice.pick([2020, 2021, 2024, 1999, 1970])}, ${dice.between(1, 12)}, ${dice.pick([1, 15, 28])}`;
const time = (dice) =>
  `${dice.below(24)}, ${dice.pick([0, 30, 59])}, ${dice.pick([0, 0, 7])}, ${dice.pick([0, 0, 120_000_000, 123_456_000, 1])}`;

const SAMPLES = {
  ...LITERALS,
  Object: anyOf('String String Integer Integer Long Double Float Character Boolean Short BigDecimal BigInteger Date'),
  Number: anyOf('Integer Long Double Float Byte BigDecimal BigInteger'),
  CharSequence: anyOf('String StringBuilder'),
  Integer: (dice) => `Integer.valueOf(${dice.chance(0.7) ? dice.between(-2, 20) : LITERALS.int(dice)})`,
  ...Object.fromEntries(
    'Boolean Byte Short Long Float Double'
      .split(' ')
      .map((box) => [box, (dice) => `${box}.valueOf(${LITERALS[box.toLowerCase()](dice)})`]),
  ),
  Character: (dice) => `Character.valueOf(${LITERALS.char(dice)})`,
  StringBuilder: (dice) => `new StringBuilder(${LITERALS.String(dice)})`,
  StringBuffer: (dice) => `new StringBuffer(${LITERALS.String(dice)})`,
  Throwable: (dice) =>
    dice.pick(['new Exception("why")', 'new IOException()', 'new IllegalStateException(new Error("deep"))']),
  BigInteger: (dice) => `new BigInteger("${dice.long() * dice.pick([1n, 1n, dice.long()])}")`,
  BigDecimal: (dice) =>
    `new BigDecimal("${dice.chance(0.3) ? dice.word('0 0.00 1 2 10 2.50 -0.125 1E+3 3 8') : `${dice.long()}E${dice.between(-12, 3)}`}")`,
  MathContext: (dice) => `new MathContext(${dice.below(8)}, ${sample(dice, 'RoundingMode')})`,
  RoundingMode: (dice) => `RoundingMode.values()[${dice.below(8)}]`,
  TimeUnit: (dice) => `TimeUnit.values()[${dice.below(7)}]`,
  Locale: (dice) => `Locale.forLanguageTag("${dice.word(LOCALES)}")`,
  TimeZone: (dice) => `TimeZone.getTimeZone("${dice.word(`${ZONES} GMT+5:30`)}")`,
  Currency: (dice) => `Currency.getInstance("${dice.word('USD EUR JPY')}")`,
  Charset: (dice) => `StandardCharsets.${dice.word('UTF_8 UTF_8 ISO_8859_1 US_ASCII UTF_16')}`,
  Date: (dice) => `new Date(${millis(dice)})`,
  Timestamp: (dice) => `new Timestamp(${millis(dice)})`,
  Calendar: anyOf('GregorianCalendar'),
  GregorianCalendar: (dice) => `new GregorianCalendar(${date(dice)}, ${dice.below(24)}, 30)`,
  DateFormat: anyOf('SimpleDateFormat'),
  SimpleDateFormat: (dice) => `new SimpleDateFormat(${text('datePattern')(dice)}, ${sample(dice, 'Locale')})`,
  NumberFormat: (dice) =>
    dice.chance(0.5)
      ? sample(dice, 'DecimalFormat')
      : `NumberFormat.get${dice.word('Number Integer Currency Percent')}Instance(${sample(dice, 'Locale')})`,
  DecimalFormat: (dice) => `new DecimalFormat(${text('numberPattern')(dice)})`,
  DecimalFormatSymbols: (dice) => `new DecimalFormatSymbols(${sample(dice, 'Locale')})`,
  MessageFormat: (dice) => `new MessageFormat(${text('messagePattern')(dice)}, ${sample(dice, 'Locale')})`,
  ParsePosition: (dice) => `new ParsePosition(${dice.below(2)})`,
  Pattern: (dice) => `Pattern.compile(${text('regex')(dice)})`,
  Matcher: (dice) => `${sample(dice, 'Pattern')}.matcher(${LITERALS.String(dice)})`,
  StringTokenizer: (dice) => `new StringTokenizer(${LITERALS.String(dice)}, ", ", ${LITERALS.boolean(dice)})`,
  StringJoiner: (dice) => `new StringJoiner(",", "<", ">")${dice.pick(['', '.add("a")'])}`,
  Random: (dice) => `new Random(${LITERALS.long(dice)})`,
  UUID: (dice) => `new UUID(${LITERALS.long(dice)}, ${LITERALS.long(dice)})`,
  'Base64.Encoder': (dice) => `Base64.get${dice.word(' Url Mime')}Encoder()`,
  'Base64.Decoder': (dice) => `Base64.get${dice.word(' Url Mime')}Decoder()`,
  HexFormat: () => 'HexFormat.of()',
  MessageDigest: (dice) => `MessageDigest.getInstance(${text('digest')(dice)})`,
  Mac: (dice) => `Mac.getInstance(${text('mac')(dice)})`,
  Key: () => 'new SecretKeySpec("key".getBytes(), "HmacSHA256")',
  AtomicInteger: (dice) => `new AtomicInteger(${LITERALS.int(dice)})`,
  AtomicLong: (dice) => `new AtomicLong(${LITERALS.long(dice)})`,
  AtomicBoolean: (dice) => `new AtomicBoolean(${LITERALS.boolean(dice)})`,
  LongAdder: () => 'new LongAdder()',
  InputStream: anyOf('ByteArrayInputStream'),
  ByteArrayInputStream: (dice) =>
    `new ByteArrayInputStream(${quoted(dice.scramble('a=1 b:é \n \r\n # _ \\', 6))}.getBytes())`,
  OutputStream: anyOf('ByteArrayOutputStream'),
  ByteArrayOutputStream: () => 'new ByteArrayOutputStream()',
  Reader: (dice) => `new InputStreamReader(${sample(dice, 'InputStream')}, ${sample(dice, 'Charset')})`,
  BufferedReader: (dice) => `new BufferedReader(${sample(dice, 'Reader')})`,
  Writer: anyOf('StringWriter'),
  StringWriter: () => 'new StringWriter()',
  CharArrayWriter: () => 'new CharArrayWriter()',
  ByteBuffer: (dice) => `ByteBuffer.wrap(${sample(dice, 'String')}.repeat(3).getBytes())`,
  Properties: () => 'new Properties()',
  Path: (dice) => `Path.of(${text('path')(dice)})`,
  InetAddress: (dice) => `InetAddress.getByName(${text('address')(dice)})`,
  'Normalizer.Form': (dice) => `Normalizer.Form.values()[${dice.below(4)}]`,
  URI: (dice) => `new URI(${text('uri')(dice)})`,
  URL: (dice) => `new URL(${text('uri')(dice)})`,
  Iterable: anyOf('Collection'),
  Collection: anyOf('List Set Deque'),
  List: (dice, type) =>
    dice.oneOf(
      () => sample(dice, `ArrayList<${type}>`),
      () => sample(dice, `ArrayList<${type}>`),
      () => sample(dice, `LinkedList<${type}>`),
      () => listed(dice, type),
      () => `List.<${type}>of(${items(dice, type)})`,
      () => `Collections.<${type}>unmodifiableList(${sample(dice, `ArrayList<${type}>`)})`,
      () => `Collections.<${type}>emptyList()`,
    ),
  Set: (dice, type) =>
    dice.chance(0.15)
      ? `${sample(dice, `Map<${type}, String>`)}.keySet()`
      : anyOf('HashSet HashSet LinkedHashSet TreeSet CopyOnWriteArraySet')(dice, type),
  ...Object.fromEntries(
    'ArrayList LinkedList Vector CopyOnWriteArrayList ArrayDeque HashSet LinkedHashSet TreeSet CopyOnWriteArraySet ConcurrentLinkedQueue'
      .split(' ')
      .map((name) => [name, holding(name)]),
  ),
  Stack: (_, type) => `new Stack<${type}>()`,
  Queue: anyOf('Deque ConcurrentLinkedQueue'),
  Deque: anyOf('ArrayDeque LinkedList'),
  SortedSet: anyOf('TreeSet'),
  NavigableSet: anyOf('TreeSet'),
  Map: (dice, key, value) =>
    dice.chance(0.15)
      ? dice.pick([
          mapped(dice, key, value),
          `Collections.<${key}, ${value}>unmodifiableMap(${sample(dice, `TreeMap<${key}, ${value}>`)})`,
        ])
      : anyOf('HashMap HashMap LinkedHashMap TreeMap Hashtable ConcurrentHashMap')(dice, key, value),
  ...Object.fromEntries(
    'HashMap LinkedHashMap TreeMap Hashtable ConcurrentHashMap'.split(' ').map((name) => [name, mapping(name)]),
  ),
  SortedMap: anyOf('TreeMap'),
  NavigableMap: anyOf('TreeMap'),
  'Map.Entry': (dice, key, value) =>
    `new AbstractMap.SimpleEntry<${key}, ${value}>(${sample(dice, key)}, ${sample(dice, value)})`,
  Iterator: (dice, type) => `${sample(dice, `Collection<${type}>`)}.iterator()`,
  ListIterator: (dice, type) => `${sample(dice, `ArrayList<${type}>`)}.listIterator()`,
  Enumeration: (dice, type) => `Collections.<${type}>enumeration(${listed(dice, type)})`,
  Optional: (dice, type) => `Optional.<${type}>ofNullable(${dice.chance(0.3) ? 'null' : sample(dice, type)})`,
  Stream: (dice, type) => `${sample(dice, `Collection<${type}>`)}.stream()`,
  IntStream: (dice) => `IntStream.of(${items(dice, 'int')})`,
  LongStream: (dice) => `${listed(dice, 'Long')}.stream().mapToLong(Long::longValue)`,
  DoubleStream: (dice) => `${listed(dice, 'Double')}.stream().mapToDouble(Double::doubleValue)`,
  ...Object.fromEntries(
    ['Int', 'Long', 'Double'].map((name) => [`Optional${name}`, (dice) => `${sample(dice, `${name}Stream`)}.max()`]),
  ),
  Comparator: (dice, type) =>
    dice.pick([
      `Comparator.<${type}>naturalOrder()`,
      `Comparator.<${type}>reverseOrder()`,
      `Comparator.<${type}>comparingInt(o -> o.toString().length())`,
    ]),
  Instant: (dice) => `Instant.ofEpochMilli(${millis(dice)})`,
  Duration: (dice) => `Duration.ofMillis(${dice.between(-100_000, 100_000) * dice.pick([1, 1000, 60_000])}L)`,
  Period: (dice) => `Period.of(${dice.between(-1, 2)}, ${dice.between(-2, 14)}, ${dice.between(-5, 40)})`,
  LocalDate: (dice) =>
    dice.chance(0.2)
      ? dice.pick(['LocalDate.of(2024, 2, 29)', 'LocalDate.of(2021, 1, 31)'])
      : `LocalDate.of(${date(dice)})`,
  LocalTime: (dice) => `LocalTime.of(${time(dice)})`,
  LocalDateTime: (dice) => `${sample(dice, 'LocalDate')}.atTime(${sample(dice, 'LocalTime')})`,
  ZonedDateTime: (dice) => `${sample(dice, 'Instant')}.atZone(${sample(dice, 'ZoneId')})`,
  OffsetDateTime: (dice) => `${sample(dice, 'Instant')}.atOffset(${sample(dice, 'ZoneOffset')})`,
  ZoneId: (dice) => (dice.chance(0.2) ? sample(dice, 'ZoneOffset') : `ZoneId.of("${dice.word(ZONES)}")`),
  ZoneOffset: (dice) => `ZoneOffset.ofHours(${dice.between(-3, 3)})`,
  DayOfWeek: (dice) => `DayOfWeek.of(${dice.between(1, 7)})`,
  Month: (dice) => `Month.of(${dice.between(1, 12)})`,
  TextStyle: (dice) => `TextStyle.${dice.word('FULL SHORT')}`,
  ChronoUnit: (dice) =>
    `ChronoUnit.${dice.word('NANOS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS')}`,
  TemporalUnit: anyOf('ChronoUnit'),
  TemporalAmount: anyOf('Duration Period'),
  Temporal: anyOf('Instant LocalDate LocalDateTime LocalTime ZonedDateTime'),
  TemporalAccessor: anyOf('Instant LocalDate LocalDateTime LocalTime ZonedDateTime ZonedDateTime OffsetDateTime'),
  DateTimeFormatter: (dice) =>
    dice.chance(0.3)
      ? `DateTimeFormatter.${dice.word('ISO_LOCAL_DATE ISO_LOCAL_TIME ISO_LOCAL_DATE_TIME ISO_OFFSET_DATE_TIME ISO_ZONED_DATE_TIME ISO_DATE ISO_DATE_TIME ISO_INSTANT BASIC_ISO_DATE RFC_1123_DATE_TIME')}`
      : `DateTimeFormatter.ofPattern(${text('timePattern')(dice)}, ${sample(dice, 'Locale')})`,
};

function partsOf(type) {
  const [, name, inner] = /^([^<]+)(?:<(.*)>)?$/.exec(type);
  return [name, ...(inner?.split(/, (?![^<]*>)/) ?? [])];
}

export function hasSample(type) {
  if (type.endsWith('[]')) return !type.includes('<') && hasSample(type.slice(0, -2));
  const [name, ...types] = partsOf(type);
  return name in SAMPLES && types.every(hasSample);
}

export function sample(dice, type) {
  if (type.endsWith('[]')) return `new ${type} {${items(dice, type.slice(0, -2))}}`;
  const [name, ...types] = partsOf(type);
  const source = SAMPLES[name](dice, ...types);
  return name in LITERALS ? source : `((${type}) ${source})`;
}

const SHOWN_AS = {
  'Calendar GregorianCalendar': '$.getTimeInMillis() + " " + $.get(Calendar.WEEK_OF_YEAR)',
  'DateFormat SimpleDateFormat': '$.format(new Date(1616893200123L))',
  'NumberFormat DecimalFormat': '$.format(-1234.5678)',
  DecimalFormatSymbols: 'new DecimalFormat("\\u00a4#,##0.0", $).format(-1234.5)',
  MessageFormat: '$.format(new Object[] {1, 2.5})',
  DateTimeFormatter: '$.format(ZonedDateTime.of(2021, 3, 7, 15, 4, 5, 6000000, ZoneId.of("UTC")))',
  TimeZone: '$.getID()',
  ParsePosition: '$.getIndex() + " " + $.getErrorIndex()',
  Matcher: '($.find() ? $.start() : -1)',
  StringTokenizer: '$.countTokens()',
  Random: '$.nextInt()',
  MessageDigest: 'Arrays.toString($.digest())',
  Mac: 'Arrays.toString($.doFinal())',
  'Base64.Encoder': '$.encodeToString(new byte[] {-1, -2})',
  'Base64.Decoder': 'Arrays.toString($.decode("QQ"))',
  HexFormat: '$.formatHex(new byte[] {-1})',
  'Key SecretKeySpec': 'Arrays.toString($.getEncoded())',
  'InputStream ByteArrayInputStream BufferedInputStream Reader StringReader InputStreamReader BufferedReader':
    '$.read()',
  'Iterator ListIterator': '($.hasNext() ? $.next() : "end")',
  Enumeration: 'Collections.list($)',
  Stream: '$.toList()',
  'IntStream LongStream DoubleStream': '$.boxed().toList()',
};
const SHOWN = new Map(
  Object.entries(SHOWN_AS).flatMap(([names, template]) => names.split(' ').map((name) => [name, template])),
);

/** An expression for what can be seen of a variable, where its `toString` does not tell. */
export function shown(type, variable) {
  if (type.endsWith('[]')) return `Arrays.toString(${variable})`;
  return (SHOWN.get(partsOf(type)[0]) ?? '$').replaceAll('$', variable);
}
