// Well-formed expressions over every kind of value that the Expression Language treats in a way of its own.
import fc from 'fast-check';

export const IMPORTS = ['java.math.BigDecimal', 'java.math.BigInteger', 'java.math.RoundingMode', 'java.util.Date'];

const words = (text) => fc.constantFrom(...text.trim().split(/\s+/));

const numbers = fc.oneof(
  fc.integer({ min: 0, max: 12 }).map(String),
  fc.bigInt({ min: 0n, max: 2n ** 65n }).map(String),
  fc.integer({ min: 0, max: 99_999 }).map((hundredths) => (hundredths / 100).toFixed(2)),
  words(`0.0 .5 1. 1e3 1E-5 1e7 2.5e300 1e400 007 2147483647 2147483648 9223372036854775807 9007199254740993
    Integer.valueOf('3') Integer.MIN_VALUE Long.MIN_VALUE Short.valueOf('2') Byte.valueOf('-128') Float.valueOf('1.1') Double.NaN
    BigDecimal('1.50') BigDecimal('3') BigDecimal('-0.001') BigInteger('7') BigInteger('-3')`),
);
const texts = fc.oneof(
  words(
    `'' 'a' 'B' 'abc' "é" '1' '2' '10' '-3' '+4' '1.5' '1e2' '.5' '1.' '0x1' '1d' 'NaN' 'true' 'TRUE' 'no' 'UP' '99999999999999999999' 'a\\'b'`,
  ),
  fc.constantFrom("' 1'", "'1.0 '", "'a b'"),
);
const others = words(
  `true false null 'abc'.charAt(0) '7'.charAt(0) RoundingMode.UP RoundingMode.DOWN Date(0) Date(1000) [] {} [1,2] {'a':1} {1,2}`,
);

const ARITHMETIC = '+ - * / % div mod';
const COMPARISON = '== != eq ne < > <= >= lt gt le ge';
const LOGIC = '&& || and or';
const BINARY = `${ARITHMETIC} += ${COMPARISON} ${LOGIC}`;
const OF_TEXT = `length() isEmpty() trim() toUpperCase() hashCode() substring(#) charAt(#) indexOf(#) contains(#) startsWith(#) concat(#)
  equals(#) compareTo(#) equalsIgnoreCase(#) replace(#,'x') substring(1,#)`;
const OF_LIST = `size() isEmpty() contains(#) indexOf(#) get(#) stream().count() stream().sum() stream().average().orElse(#)
  stream().distinct().toList() stream().filter(x->x>#).toList() stream().map(x->x+#).toList() stream().reduce(#,(a,b)->a*b)
  stream().anyMatch(x->x==#).orElse(null) stream().allMatch(x->x==#).orElse(null) stream().noneMatch(x->x==#).orElse(null)
  stream().limit(2).toList() stream().substream(1,2).findFirst().orElse(0) stream().flatMap(x->[x,#].stream()).toList()`;
const STATIC = `Math.abs(#) Math.max(#,2) Math.floor(#) Integer.parseInt(#) Long.toString(#) Boolean.valueOf(#) Double.isNaN(#)`;

const filled = (templates, argument: fc.Arbitrary<string>) =>
  fc.tuple(words(templates), argument).map(([template, text]) => template.replace('#', () => `(${text})`));

const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
/** Without brackets, the precedence of the operators decides. */
const operand = (inner) =>
  fc.oneof(
    inner,
    inner.map((text) => `(${text})`),
  );
const often = (weight, arbitrary) => ({ weight, arbitrary });

const anyAtom = fc.oneof(often(3, numbers), often(2, texts), others);
const numericAtom = fc.oneof(often(8, numbers), words(`null '' '1' '10' '-3' '1.5' '1e2' '7'.charAt(0)`));
const list = fc
  .array(fc.oneof(often(5, numericAtom), anyAtom), { maxLength: 4 })
  .map((items) => `[${items.join(', ')}]`);

/** Most operands have a fitting type, or nearly every expression would end in an exception. */
export const { expression } = fc.letrec((tie) => {
  const [numeric, logical, any] = ['numeric', 'logical', 'any'].map((name) => tie(name));
  const depth = { maxDepth: 3, depthSize: 'small' } as const;
  return {
    numeric: fc.oneof(
      depth,
      often(5, numericAtom),
      often(5, joined(operand(numeric), ' ', words(ARITHMETIC), ' ', operand(numeric))),
      joined('- ', operand(numeric)),
      joined('(', logical, ' ? (', numeric, ') : (', numeric, '))'),
    ),
    logical: fc.oneof(
      depth,
      joined(anyAtom, ' ', words(COMPARISON), ' ', anyAtom),
      often(2, joined(operand(numeric), ' ', words(COMPARISON), ' ', operand(numeric))),
      joined(operand(logical), ' ', words(LOGIC), ' ', operand(logical)),
      joined(words('! not empty'), ' (', logical, ')'),
    ),
    any: fc.oneof(
      { maxDepth: 2, depthSize: 'small' },
      often(3, anyAtom),
      often(3, joined(operand(any), ' ', words(BINARY), ' ', operand(any))),
      joined(words('- ! not empty'), ' ', operand(any)),
      joined(texts, '.', filled(OF_TEXT, anyAtom)),
      often(2, joined(list, '.', filled(OF_LIST, fc.oneof(numericAtom, anyAtom)))),
      joined(list, '[', any, ']'),
      joined("{1: 'one', 'a': 2.0, 1.5: 3, '1': 4}[", any, ']'),
      filled(STATIC, anyAtom),
      joined('((x, y) -> x ', words(BINARY), ' y)(', any, ', ', any, ')'),
    ),
    expression: fc.oneof(often(2, numeric), often(2, logical), often(3, any), joined(numeric, ' += ', anyAtom)),
  };
});
