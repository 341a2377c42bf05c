// String conversion and `+` (JLS 5.1.11, 15.18.1).
import { constantText } from './constants.js';
import { refuseUnported, type Context } from './context.js';
import { NEVER_NULL } from './facts.js';
import { escapeText, quote } from './literals.js';
import { refuse, type Syntax } from './syntax.js';
import { BOOLEAN, CHAR, DOUBLE, FLOAT, INT, isClass, LONG, NULL, STRING, unboxed, VOID } from './types.js';
import { valueOf, type TextPart, type Value } from './value.js';

/** A longer template could not be broken into lines. */
const LONGEST_TEMPLATE = 96;

/** JavaScript prints a part that is not a string as Java does. */
export function textPart(context: Context, value: Value, at: Syntax): TextPart {
  const { type, code } = value;
  if (type === VOID) refuse(at, 'A method without a result cannot be used as a value.');
  if (type.kind === 'class' && context.isUnported(type.symbol)) refuseUnported(type.symbol, at);
  if (type === DOUBLE || type === FLOAT) return { code: context.call(`${type.name}ToString`, code), isString: true };
  if (type === CHAR || isClass(type, STRING)) {
    const text = /^'(?:[^'\\]|\\.)*'$/.test(code) ? constantText(value.constant, type) : undefined;
    return { code, text, isString: value.nullness === NEVER_NULL };
  }
  const primitive = unboxed(type);
  const isNative =
    type.kind === 'primitive' || type === NULL || [BOOLEAN, INT, LONG].some((other) => other === primitive);
  return isNative ? { code, isString: false } : { code: context.call('stringOf', code), isString: true };
}

export function asText(context: Context, value: Value, at: Syntax): string {
  const { code, isString } = textPart(context, value, at);
  return isString ? code : `String(${code})`;
}

export function concatenate(context: Context, operands: readonly Value[], at: Syntax): Value {
  const parts = operands.flatMap((operand) => operand.parts ?? textPart(context, operand, at));
  const texts = operands.map(({ constant, type }) => constantText(constant, type));
  const constant = texts.includes(undefined) ? undefined : texts.join('');
  return { ...valueOf(join(parts), context.known(STRING)), parts, constant };
}

function join(parts: readonly TextPart[]): string {
  const pieces = parts.map(({ code, text }) =>
    text === undefined ? `\${${code}}` : escapeText(text).replace(/`|\$(?=\{|$)/g, '\\$&'),
  );
  const template = `\`${pieces.join('')}\``;
  const literals = parts.filter(({ text }) => text !== undefined).length;
  const startsAsText = parts.slice(0, 2).some(({ isString }) => isString);
  const isMixed = literals > 0 && literals < parts.length;
  if ((isMixed || !startsAsText) && template.length <= LONGEST_TEMPLATE) return template;
  return `(${[...(startsAsText ? [] : [quote('')]), ...parts.map(({ code }) => code)].join(' + ')})`;
}
