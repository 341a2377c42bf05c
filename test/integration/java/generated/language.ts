// Expressions and statements of the Java language itself, over variables of every primitive type.
import { LITERALS } from './dice.js';

const INTEGRAL = ['byte', 'short', 'char', 'int', 'long'];
const NUMERIC = [...INTEGRAL, 'float', 'double'];
const BOXES = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};
const PLAIN = [...NUMERIC, 'boolean', 'String'];
/** The operands that an operator with a result of each type can take, besides one of that type. */
const NARROWER = { int: INTEGRAL.slice(0, 4), long: INTEGRAL, float: [...INTEGRAL, 'float'], double: NUMERIC };

class Method {
  #dice;
  /** The declaration of each variable that was used. */
  #variables = new Map();
  #names = 0;
  #loops: string[] = [];

  constructor(dice) {
    this.#dice = dice;
  }

  wrap(statements, result) {
    const shown = [...this.#variables.keys()].map((name) => (name.endsWith('s') ? `Arrays.toString(${name})` : name));
    return `${[...this.#variables.values()].join(' ')} ${statements} return ${[result, ...shown].join(' + "|" + ')};`;
  }

  /** A variable, a box or an item of an array. An index may be out of bounds, and a box may be null. */
  place(type, depth, allowsBox = true) {
    const dice = this.#dice;
    const literal = () => LITERALS[type](dice);
    const declared = (name, declaration) =>
      (this.#variables.has(name) || this.#variables.set(name, declaration)) && name;
    const prefix = type.toLowerCase();
    if (dice.chance(0.15)) {
      const array = declared(`${prefix}s`, `${type}[] ${prefix}s = {${literal()}, ${literal()}};`);
      return `${array}[${depth > 0 && dice.chance(0.4) ? `${this.expression('int', depth - 1)} & ${dice.word('1 1 1 3')}` : dice.below(2)}]`;
    }
    if (allowsBox && BOXES[type] && dice.chance(0.15))
      return declared(`${prefix}Box`, `${BOXES[type]} ${prefix}Box = ${dice.chance(0.1) ? 'null' : literal()};`);
    const name = prefix + dice.below(2);
    return declared(name, `${type} ${name} = ${literal()};`);
  }

  /** Never a box, so that `==` compares values. */
  #primitive(type, depth) {
    return `((${type}) ${this.expression(type, depth)})`;
  }

  #assignment(type, depth) {
    const dice = this.#dice;
    const of = (types) => this.expression(dice.pick(types), depth);
    if (type === 'String')
      return dice.chance(0.7)
        ? `${this.place(type, depth)} += ${of(PLAIN)}`
        : `${this.place(type, depth)} = ${of([type])}`;
    if (type === 'boolean') return `${this.place(type, depth)} ${dice.word('= &= |= ^=')} ${of([type])}`;
    const integral = INTEGRAL.includes(type);
    return dice.oneOf(
      () => `${this.place(type, depth)} = ${of([type])}`,
      () => `${this.place(type, depth, false)} ${dice.word('+= -= *= /= %=')} ${of(NUMERIC)}`,
      () =>
        integral
          ? `${this.place(type, depth, false)} ${dice.word('&= |= ^= <<= >>= >>>=')} ${of(INTEGRAL)}`
          : `${this.place(type, depth)} += ${of(['int'])}`,
      () => `${this.place(type, depth)}${dice.word('++ --')}`,
      () => `${dice.word('++ --')}${this.place(type, depth)}`,
    );
  }

  #operation(type, depth) {
    const dice = this.#dice;
    const of = (...types) => this.expression(dice.pick(types), depth);
    const either = (a, operator, b) => (dice.chance(0.5) ? `${a} ${operator} ${b}` : `${b} ${operator} ${a}`);
    if (type === 'String') {
      return dice.oneOf(
        () => either(of('String'), '+', of(...PLAIN)),
        () => `${of(...NUMERIC)} + ${of(...NUMERIC)} + ${of('String')} + ${of(...PLAIN)} + ${of(...PLAIN)}`,
        () => `"" + (${of('boolean')} ? ${of(...PLAIN)} : ${of(...PLAIN)})`,
        () => `String.valueOf(${of(...PLAIN)})`,
        () => `((Object) ${of(...PLAIN)}).getClass().getSimpleName()`,
        () => `new StringBuilder().append(${of(...PLAIN)}).append(${of(...PLAIN)}).toString()`,
      );
    }
    if (type === 'boolean') {
      return dice.oneOf(
        () => `${of(...NUMERIC)} ${dice.word('< <= > >=')} ${of(...NUMERIC)}`,
        () => either(this.#primitive(dice.pick(NUMERIC), depth), dice.word('== !='), of(...NUMERIC)),
        () => either(this.#primitive('boolean', depth), dice.word('&& || & | ^ == !='), of('boolean')),
        () => `!${of('boolean')}`,
        () => `((Object) ${of(...PLAIN)}).equals(${of(...PLAIN)})`,
        () =>
          `(Object) ${of(...PLAIN)} instanceof ${dice.pick([...Object.values(BOXES), 'Number', 'Comparable', 'CharSequence'])}`,
      );
    }
    const cast = () => `(${type}) ${this.#primitive(dice.pick(NUMERIC), depth)}`;
    if (!NARROWER[type]) return cast();
    const widest = () => (type === 'int' ? of(...NARROWER.int) : of(type));
    const arithmetic = () => either(widest(), dice.word('+ - * / %'), of(...NARROWER[type]));
    const bitwise = [
      () => either(widest(), dice.word('& | ^'), of(...NARROWER[type])),
      () => `${widest()} ${dice.word('<< >> >>>')} ${of(...INTEGRAL)}`,
      () => `~${widest()}`,
    ];
    return dice.oneOf(
      cast,
      arithmetic,
      arithmetic,
      arithmetic,
      () => `${dice.word('- +')} ${widest()}`,
      ...(INTEGRAL.includes(type) ? bitwise : []),
    );
  }

  /** Through a variable, since javac takes `yield (…, …)` for a call. */
  #yielded(type, value) {
    const name = `v${this.#names++}`;
    return `${type} ${name} = ${value}; yield ${name};`;
  }

  expression(type, depth): string {
    const dice = this.#dice;
    if (depth <= 0 || dice.chance(0.1)) return dice.chance(0.4) ? LITERALS[type](dice) : this.place(type, depth);
    const inner = () => this.expression(type, depth - 1);
    if (dice.chance(0.75)) return `(${this.#operation(type, depth - 1)})`;
    return dice.oneOf(
      () => `(${this.#assignment(type, depth - 1)})`,
      () => `(${this.#assignment(type, depth - 1)})`,
      () => `(${this.expression('boolean', depth - 1)} ? ${inner()} : ${inner()})`,
      () =>
        `(switch (${this.expression('int', depth - 1)} & 3) { case 0, 2 -> ${inner()}; case 1 -> { ${this.#yielded(type, inner())} } default -> ${inner()}; })`,
    );
  }

  #block(depth) {
    return `{ ${this.#dice.times(1, 2, () => this.statement(depth - 1)).join(' ')} }`;
  }

  #loop(depth, write) {
    const label = `loop${this.#names++}`;
    this.#loops.push(label);
    const text = `${label}: ${write(`n${this.#names++}`, this.#block(depth))}`;
    this.#loops.pop();
    return text;
  }

  /** A jump is always under a condition, so that no statement is unreachable. */
  #jump() {
    const dice = this.#dice;
    const loopJumps = this.#loops.flatMap((label) => [`break ${label};`, `continue ${label};`, 'break;', 'continue;']);
    const thrown = `throw new ${dice.word('IllegalStateException IllegalArgumentException NumberFormatException ArithmeticException')}("thrown");`;
    return `if (${this.expression('boolean', 1)}) ${dice.pick([...loopJumps, thrown, `return ${this.expression(dice.pick(PLAIN), 1)};`])}`;
  }

  statement(depth) {
    const dice = this.#dice;
    if (depth <= 0 || dice.chance(0.2))
      return dice.chance(0.25) ? this.#jump() : `${this.#assignment(dice.pick(PLAIN), 1)};`;
    const block = () => this.#block(depth);
    const labelled = (labels) =>
      labels.map((label) => `${label}: ${block()}${dice.chance(0.5) ? ' break;' : ''}`).join(' ');
    const failure = `e${this.#names++}`;
    const caught = () =>
      `catch (${dice.pick(['RuntimeException', 'IllegalArgumentException', 'ArithmeticException | ArrayIndexOutOfBoundsException', 'NullPointerException'])} ${failure}) { ${this.place('String', 0)} += ${failure}.getClass().getName(); }`;
    return dice.oneOf(
      () => `if (${this.expression('boolean', 2)}) ${block()} else ${block()}`,
      () => this.#loop(depth, (n, body) => `for (int ${n} = 0; ${n} < 3; ${n}++) ${body}`),
      () =>
        this.#loop(
          depth,
          (n, body) => `for (long ${n} : new int[] {1, 2}) { ${this.place('long', 0)} += ${n}; ${body} }`,
        ),
      () =>
        this.#loop(
          depth,
          (n, body) => `for (char ${n} : "ab".toCharArray()) { ${this.place('int', 0)} += ${n}; ${body} }`,
        ),
      () => `{ int ${failure} = 2; ${this.#loop(depth, (_, body) => `do ${body} while (--${failure} > 0);`)} }`,
      () => `{ int ${failure} = 2; ${this.#loop(depth, (_, body) => `while (${failure}-- > 0) ${body}`)} }`,
      () => `switch (${this.expression('int', 1)} & 3) { ${labelled(['case 0', 'default', 'case 2'])} }`,
      () => `switch (${this.expression('char', 1)}) { ${labelled(["case 'a'", 'case 98', 'default'])} }`,
      () => `switch (${this.expression('String', 0)}) { case "", "a" -> ${block()} default -> ${block()} }`,
      () => `try ${block()} ${caught()}`,
      () => `try ${block()} ${dice.chance(0.5) ? caught() : ''} finally ${block()}`,
    );
  }
}

export function expressionCase(dice) {
  const method = new Method(dice);
  return method.wrap('', method.expression(dice.pick(PLAIN), dice.between(1, 3)));
}

export function statementCase(dice) {
  const method = new Method(dice);
  return method.wrap(method.statement(dice.between(1, 2)), '""');
}
