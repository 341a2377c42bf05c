// Calls of the members of the table of signatures, so that a member is tested as soon as it is listed.
import { NOT_SUPPORTED, SignatureTable } from '../../../../src/java/compiler/signatures.js';
import { SIGNATURES } from '../../../../src/java/library/signatures.js';
import { quoted } from './dice.js';
import { hasSample, sample, shown, TEXTS } from './samples.js';

/** What differs from run to run, touches the machine, or has a result that cannot be printed. */
const LEFT_OUT = new RegExp(
  [
    String.raw`^(System|Thread|ThreadLocal|Class|File\w*|ResourceBundle|SecureRandom|ThreadLocalRandom|Level|Logger|Clock|Collectors|Enum\w*|AtomicReference)\.`,
    String.raw`^(Buffered(OutputStream|Writer)|OutputStreamWriter|PrintWriter|PrintStream|GZIPOutputStream)\.new|^Object\.(new|hashCode|getClass)|^(Set|Map)\.(of|ofEntries|copyOf)\(`,
    String.raw`\.(now|random|randomUUID|sleep|toAbsolutePath|printStackTrace|getDefault)\(|^(Random|Date|GregorianCalendar)\.new\((TimeZone|Locale|,| )*\)`,
    String.raw`^Calendar\.getInstance|^Collections\.shuffle\(List<\w+>\)|^Collectors|^Matcher\.replaceAll\(Function`,
    // The JVM's own functions may be a last bit off the ones that are specified.
    String.raw`^Math\.(exp|log|log10|sin|cos|tan|pow)\(`,
  ].join('|'),
);

/** The syntax that a text has, by the member that takes it. The first that fits counts. */
const SYNTAXES = [
  [/^(String\.replace(All|First)|Matcher\.(replace|append))/, 'replacement'],
  [/^(Integer|Long|Short|Byte|Double|Float|Big\w+|NumberFormat)\./, 'number'],
  [/^(Charset\.|String\.(new\(byte|getBytes)|ByteArrayOutputStream\.|InputStreamReader\.)/, 'charset'],
  [/^URL(En|De)coder\./, 'escaped', 'charset'],
  [/^UR[IL]\./, 'uri'],
  [/^Paths?\./, 'path'],
  [/^InetAddress\./, 'address'],
  [/^MessageDigest\./, 'digest'],
  [/^Mac\./, 'mac'],
  [/^Base64/, 'base64'],
  [/^HexFormat\./, 'hex'],
  [/^UUID\./, 'uuid'],
  [/^Locale\.new/, 'language'],
  [/^Locale\./, 'tag'],
  [/^TimeZone\./, 'zone'],
  [/^Zone(Id|Offset)\./, 'zoneId'],
  [/^Currency\./, 'currency'],
  [/^DecimalFormat\./, 'numberPattern'],
  [/^SimpleDateFormat\./, 'datePattern'],
  [/^MessageFormat\./, 'messagePattern'],
  [/^String\.formatted/, 'format'],
];
/** Any other takes a small number: it is an index, a count or a field. */
const TAKES_ANY_NUMBER =
  /^(Integer|Long|Math|Atomic\w+|TimeUnit|UUID|Random|NumberFormat\.format|String(Builder|Buffer)?\.(valueOf|append\(\w+\))|Big\w+\.(new|valueOf)\(\w+\))/;

const table = new SignatureTable(SIGNATURES);
const nameOf = (symbol) => symbol.name.replace(/^[a-z.]+/, '');

/** Every type variable stands for `element`. */
function written(type, element) {
  if (type.kind === 'primitive') return type.name;
  if (type.kind === 'array') return `${written(type.element, element)}[]`;
  if (type.kind === 'variable') return element;
  if (type.kind === 'wildcard') return written(type.bound, element).replace(/^Object$/, element);
  const args = type.symbol.typeParameters.map((_, index) =>
    type.args[index] ? written(type.args[index], element) : 'Object',
  );
  return nameOf(type.symbol) + (args.length > 0 ? `<${args.join(', ')}>` : '');
}

function abstractMethod(symbol) {
  return (
    symbol.members().methods.find(({ isAbstract }) => isAbstract) ??
    symbol
      .supertypes()
      .slice(1)
      .map((type) => abstractMethod(type.symbol))[0]
  );
}

function isLambda(type) {
  return type.symbol?.binding.isFunction && type.symbol.simpleName !== 'Comparator';
}

/** A lambda notes its arguments in `calls`, so that the order and the number of its calls are compared too. */
function lambda(dice, type, element) {
  const method = abstractMethod(type.symbol);
  const names = method.parameters.map((_, index) => `p${index}`);
  const place = type.symbol.typeParameters.indexOf(method.result.type);
  const result = written(place < 0 ? method.result.type : type.args[place], element);
  const ofArguments = {
    boolean: `("" + ${names[0]}).length() % 2 == 0`,
    String: `"" + ${names.join(' + ')}`,
    Integer: `("" + ${names[0]}).length()`,
  };
  const value =
    result === 'void'
      ? ''
      : `return ${(names.length > 0 && ofArguments[result]) || (result.endsWith('[]') ? `new ${element}[p0]` : sample(dice, result))};`;
  const note = result.endsWith('[]') ? '' : `calls.append(${['"("', ...names].join(' + ')});`;
  return `(${written(type, element)}) (${names.join(', ')}) -> { ${note} ${value} }`;
}

function signatureOf(member, element) {
  const parameters = member.parameters?.map(({ type }) => written(type, element));
  return `${nameOf(member.owner)}.${member.name}${parameters ? `(${parameters.join(', ')})` : ''}`;
}

function ownType({ owner }, element) {
  return written({ kind: 'class', symbol: owner, args: owner.typeParameters }, element);
}

function resultType(member, element) {
  return member.name === 'new' ? ownType(member, element) : written(member.result?.type ?? member.type, element);
}

function isCallable(member) {
  const { owner, template, access, typeParameters = [], parameters = [] } = member;
  const result = member.result?.type ?? member.type;
  const isBounded = typeParameters.some((variable) => variable.bounds()[0].symbol?.simpleName !== 'Object');
  const givesFunction = result.symbol?.binding.isFunction || owner.binding.isFunction;
  if (
    !/^java(x\.crypto)?\./.test(owner.name) ||
    template === NOT_SUPPORTED ||
    access !== 'public' ||
    isBounded ||
    givesFunction
  )
    return false;
  if (LEFT_OUT.test(signatureOf(member, 'String')) || (member.name === 'new' && owner.isAbstract)) return false;
  const hasReceiver = member.isStatic || member.name === 'new' || hasSample(ownType(member, 'String'));
  return hasReceiver && parameters.every(({ type }) => isLambda(type) || hasSample(written(type, 'String')));
}

export const callableMembers = table.classes
  .flatMap((symbol) => Object.values(symbol.members()).flat())
  .filter(isCallable);

function argumentsOf(dice, member, element) {
  const signature = signatureOf(member, element);
  const syntaxes = SYNTAXES.find(([pattern]) => pattern.test(signature))?.slice(1) ?? [];
  return member.parameters.flatMap(({ type, check, nullable }, index) => {
    const name = written(type, element);
    if (member.isVarargs && index === member.parameters.length - 1)
      return dice.times(signature.startsWith('MessageFormat') ? 1 : 0, 3, () => sample(dice, name.slice(0, -2)));
    if (isLambda(type)) return lambda(dice, type, element);
    // A null where none is accepted throws at once here, but in Java perhaps only after another fault is found.
    if (
      (nullable && dice.chance(0.08)) ||
      (member.parameters.length === 1 && type.kind === 'class' && dice.chance(0.01))
    )
      return `(${name}) null`;
    const syntax = check ?? syntaxes[index] ?? syntaxes[0];
    if (name === 'String' && syntax) return quoted(TEXTS[syntax](dice));
    if (name === 'int' && /^\w*(Reader|Writer|putStream)\..*int, int/.test(signature)) return '0';
    if ((name === 'int' || name === 'long') && !TAKES_ANY_NUMBER.test(signature))
      return `${dice.oneOf(
        () => dice.below(3),
        () => dice.between(-1, 16),
      )}${name === 'long' ? 'L' : ''}`;
    return sample(dice, name);
  });
}

/** Uses the member, then shows its result and what became of the receiver and the arguments. */
export function memberCase(dice, member) {
  const element = dice.word('String Integer');
  const [own, result] = [ownType(member, element), resultType(member, element)];
  const hasReceiver = !member.isStatic && member.name !== 'new';
  const variables = hasReceiver ? [[own, 'self', sample(dice, own)]] : [];
  const values = member.parameters ? argumentsOf(dice, member, element) : [];
  const list = values.map((value, index) => {
    const type = written(member.parameters[Math.min(index, member.parameters.length - 1)].type, element);
    const mayChange =
      !member.isVarargs &&
      /\[\]$|^(List|Collection|ParsePosition|StringB|Writer|OutputStream)/.test(type) &&
      !value.endsWith('null');
    return mayChange ? variables.at(variables.push([type, `a${index}`, value]) - 1)[1] : value;
  });
  const target = member.name === 'new' ? `new ${own}` : `${hasReceiver ? 'self' : nameOf(member.owner)}.${member.name}`;
  const use = target + (member.parameters ? `(${list.join(', ')})` : '');
  const declarations = variables.map(([type, name, value]) => `${type} ${name} = ${value};`);
  const isRaw = /<Object|^Enumeration/.test(result) && !member.owner.typeParameters.length;
  const statement = result === 'void' ? `${use};` : `${isRaw ? 'var' : result} result = ${use};`;
  const seen = [
    ...(result === 'void' ? [] : [[result, 'result']]),
    ...variables.filter(([type]) => !/^\w*Stream(<|$)/.test(type) || /putStream/.test(type)),
  ];
  const calls = use.includes('calls.') ? ['StringBuilder calls = new StringBuilder();', 'calls'] : ['', '""'];
  return `${calls[0]} ${declarations.join(' ')} ${statement} return ${['""', ...seen.map(([type, name]) => shown(type, name)), calls[1]].join(' + "|" + ')};`;
}
