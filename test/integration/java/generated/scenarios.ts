// Several calls on one object, for what no single call shows.
import { LITERALS, quoted } from './dice.js';
import { sample, TEXTS } from './samples.js';

/** The keys do not crowd one bucket, which Java would turn into a tree: docs/java.md lists that as a difference. */
function orderOfKeys(dice) {
  const name = dice.word('HashMap HashMap HashMap Hashtable ConcurrentHashMap LinkedHashMap');
  const key = () =>
    dice.pick([
      `"k" + i * ${dice.between(1, 9)}`,
      `i * ${dice.between(1, 40) * 2 + 1}`,
      `(long) i << ${dice.below(3)}`,
      'i / 4.0 + 0.1',
    ]);
  const step = () =>
    `for (int i = ${dice.below(9)}; i < ${dice.below(40)}; i++) ${dice.pick([`map.put(${key()}, i)`, `map.put(${key()}, i)`, `map.merge(${key()}, 1, Integer::sum)`, `map.computeIfAbsent(${key()}, k -> 0)`, `map.remove(${key()})`])};`;
  const copy = dice.pick(['map', 'map', `new ${name}<>(map)`, 'new HashSet<>(map.keySet())']);
  return `Map<Object, Integer> map = new ${name}<>(${dice.word('  0 3 20')}); ${dice.times(1, 3, step).join(' ')} return ${copy};`;
}

function changeWhileReading(dice) {
  const change = dice.pick([
    'items.remove(item)',
    'iterator.remove()',
    'items.clear()',
    'iterator.remove(); iterator.remove()',
  ]);
  return `Collection<String> items = ${sample(dice, `${dice.word('ArrayList HashSet TreeSet Vector CopyOnWriteArrayList')}<String>`)}; int count = 0; for (Iterator<String> iterator = items.iterator(); iterator.hasNext(); ) { String item = iterator.next(); if (count++ == ${dice.below(3)}) { ${change}; } } return count + " " + items;`;
}

function calendarSteps(dice) {
  const field = () => dice.between(1, 14);
  const step = () =>
    dice
      .oneOf(
        () => `c.add(${field()}, ${dice.between(-40, 40)});`,
        () => `c.set(${field()}, ${dice.between(0, 12)});`,
        () => `c.set(Calendar.YEAR, ${dice.between(1990, 2030)});`,
        () => `seen += c.get(${dice.below(17)}) + " ";`,
        () => `seen += c.getActualMaximum(${dice.between(2, 14)}) + " ";`,
      )
      .replace(/set\(1, \d+\)/, 'set(1, 2001)');
  return `Calendar c = Calendar.getInstance(${sample(dice, 'TimeZone')}, ${sample(dice, 'Locale')}); c.setTime(${sample(dice, 'Date')}); String seen = ""; ${dice.times(1, 4, step).join(' ')} return seen + c.getTimeInMillis();`;
}

function oldDates(dice) {
  return `SimpleDateFormat f = new SimpleDateFormat("G yyyy-MM-dd D E HH:mm"); f.setTimeZone(TimeZone.getTimeZone("UTC")); return f.format(new Date(${dice.long()}L));`;
}

const spoilt = (dice, variable) =>
  dice.pick([
    variable,
    variable,
    `${variable}.replace('1', '9')`,
    `${variable}.substring(1)`,
    `${variable} + "x"`,
    `${variable}.toUpperCase()`,
  ]);

function dateRoundTrip(dice) {
  const format = dice.chance(0.7)
    ? `new SimpleDateFormat(${quoted(dice.chance(0.5) ? TEXTS.datePattern(dice) : dice.pick(['yyyy-MM-dd', 'dd/MM/yy HH:mm', 'yyyyMMddHHmmss', "yyyy-MM-dd'T'HH:mm:ssXXX", 'EEE, dd MMM yyyy HH:mm:ss z', 'h:mm a']))}, ${dice.pick(['Locale.US', sample(dice, 'Locale')])})`
    : `DateFormat.getDateTimeInstance(${dice.below(4)}, ${dice.below(4)}, ${sample(dice, 'Locale')})`;
  return `DateFormat f = ${format}; f.setTimeZone(${dice.pick(['TimeZone.getTimeZone("UTC")', sample(dice, 'TimeZone')])}); f.setLenient(${LITERALS.boolean(dice)}); String text = f.format(${sample(dice, 'Date')}); return text + " " + f.parse(${spoilt(dice, 'text')}).getTime();`;
}

function timeRoundTrip(dice) {
  const type = dice.word('LocalDate LocalDateTime LocalTime ZonedDateTime');
  const pattern = dice.pick([
    'yyyy-MM-dd',
    'dd/MM/yyyy HH:mm',
    'yyyyMMddHHmmss',
    'HH:mm:ss.SSS',
    'EEE d MMM yy h:mm a',
    "yyyy-MM-dd'T'HH:mm:ssXXX",
  ]);
  if (dice.chance(0.4))
    return `String text = ${sample(dice, type)}.toString(); return ${type}.parse(${spoilt(dice, 'text')});`;
  const parsed = /H|h/.test(pattern)
    ? /X/.test(pattern)
      ? 'ZonedDateTime'
      : /y/.test(pattern)
        ? 'LocalDateTime'
        : 'LocalTime'
    : 'LocalDate';
  return `DateTimeFormatter f = DateTimeFormatter.ofPattern(${quoted(pattern)}); String text = f.format(${sample(dice, 'ZonedDateTime')}); return ${parsed}.parse(${spoilt(dice, 'text')}, f);`;
}

function numberRoundTrip(dice) {
  const setting = dice.pick([
    '',
    '',
    `f.setRoundingMode(RoundingMode.values()[${dice.below(7)}]);`,
    `f.setMaximumFractionDigits(${dice.below(6)});`,
  ]);
  return `NumberFormat f = ${sample(dice, 'NumberFormat')}; ${setting} String text = f.format(${sample(dice, dice.word('double double double long BigDecimal'))}); return text + " " + f.parse(${spoilt(dice, 'text')}, new ParsePosition(0));`;
}

function printedNumbers(dice) {
  return `return ${dice
    .times(6, 6, () => LITERALS[dice.word('double double float')](dice))
    .map((literal) => `String.valueOf(${literal})`)
    .join(' + " " + ')};`;
}

function formatted(dice) {
  const [conversion, type] = dice.pick([
    ['f', 'double'],
    ['f', 'double'],
    ['e', 'double'],
    ['g', 'double'],
    ['f', 'float'],
    ['f', 'BigDecimal'],
    ['d', 'long'],
    ['x', 'int'],
    ['x', 'byte'],
    ['x', 'BigInteger'],
    [`t${dice.pick('HIklMSLNpzZsQBbAaCYyjmdeRTrDFc')}`, 'Date'],
  ]);
  const precision = /^[feg]/.test(conversion) ? dice.word(' .0 .1 .2 .3 .12') : '';
  const flags = type === 'Date' ? '' : dice.word('   , 012 +15 (,014 -9');
  return `return String.format(${sample(dice, 'Locale')}, "%${flags}${precision}${conversion}", ${sample(dice, type)});`;
}

function matcherSteps(dice) {
  const step = () =>
    `seen += m.${dice.word('find() find() find() matches() lookingAt() group() group(1) start() end() find(1) reset().find() appendReplacement(out,"<$0>").end()')} + " ";`;
  return `Matcher m = ${sample(dice, 'Matcher')}; StringBuilder out = new StringBuilder(); String seen = "" + m.find(); ${dice.times(1, 3, step).join(' ')} return seen + m.appendTail(out);`;
}

function collected(dice) {
  const collector = dice.pick([
    'toList()',
    'toSet()',
    'joining(", ", "[", "]")',
    'counting()',
    'groupingBy(String::length)',
    'groupingBy(s -> s.isEmpty(), TreeMap::new, Collectors.counting())',
    'partitioningBy(s -> s.length() > 1)',
    'toMap(s -> s, String::length)',
    'toMap(String::length, s -> s, (a, b) -> a + b, LinkedHashMap::new)',
    'summingInt(String::length)',
    'mapping(String::trim, Collectors.toCollection(TreeSet::new))',
  ]);
  const step = () =>
    dice.pick([
      '.map(String::toUpperCase)',
      '.filter(Predicate.not(String::isBlank))',
      '.distinct()',
      '.sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()))',
      '.sorted(String.CASE_INSENSITIVE_ORDER)',
      '.flatMap(s -> Arrays.stream(s.split(",")))',
      '.skip(1)',
      '.map(s -> s + s.length())',
    ]);
  return `return ${sample(dice, 'List<String>')}.stream()${dice.times(0, 2, step).join('')}.collect(Collectors.${collector});`;
}

function written(dice) {
  const step = () =>
    dice.oneOf(
      () =>
        `out.${dice.word('print println')}(${sample(dice, dice.word('String char int long float double Object char[]'))});`,
      () => `out.write(${sample(dice, dice.word('String char int'))});`,
      () => `out.printf("%s;", ${sample(dice, 'Object')});`,
      () => `out.${dice.word('flush close')}();`,
    );
  const writer = dice.pick(['bytes', `new OutputStreamWriter(bytes, ${sample(dice, 'Charset')})`]);
  return `ByteArrayOutputStream bytes = new ByteArrayOutputStream(); PrintWriter out = new PrintWriter(${writer}, ${LITERALS.boolean(dice)}); ${dice.times(1, 4, step).join(' ')} return Arrays.toString(bytes.toByteArray()) + out.checkError();`;
}

export const SCENARIOS = [
  orderOfKeys,
  changeWhileReading,
  calendarSteps,
  oldDates,
  dateRoundTrip,
  timeRoundTrip,
  numberRoundTrip,
  printedNumbers,
  formatted,
  matcherSteps,
  collected,
  written,
];
