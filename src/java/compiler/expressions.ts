import { unaryArithmetic } from './arithmetic.js';
import { arrayInitializer, createArray, readElement } from './arrays.js';
import { methodInvocation } from './calls.js';
import { conditional, instanceOf, not, shortCircuit } from './conditions.js';
import type { Context } from './context.js';
import { cast, tokenOf } from './conversions.js';
import { objectCreation } from './creation.js';
import { scannedClassCode } from './endpoints.js';
import { NULLABLE } from './facts.js';
import { lambda, methodReference } from './lambdas.js';
import { readFloatingPoint, readInteger, readText } from './literals.js';
import type { Type } from './model.js';
import { meaningOf, read, self } from './names.js';
import { assignment, binary, update } from './operators.js';
import { switchExpression } from './switches.js';
import { refuse, type Syntax } from './syntax.js';
import { BOOLEAN, CHAR, classType, DOUBLE, FLOAT, INT, LONG, NULL, STRING } from './types.js';
import { constantValue, valueOf, type Value } from './value.js';
import { settle } from './waiting-lambdas.js';

export function translateExpression(context: Context, node: Syntax, target?: Type): Value {
  // These two are translated only once, so their branches cannot wait for a parameter to be chosen.
  const settled = target?.kind === 'open' ? undefined : target;
  switch (node.type) {
    case 'parenthesized_expression':
      return context.expression(node.first, target);
    case 'identifier':
    case 'field_access':
      return read(context, meaningOf(context, node), node);
    case 'this':
      return self(context, node);
    case 'method_invocation':
      return settle(context, methodInvocation(context, node, target));
    case 'object_creation_expression':
      return objectCreation(context, node, target);
    case 'binary_expression':
      return binaryExpression(context, node);
    case 'unary_expression':
      return unaryExpression(context, node);
    case 'assignment_expression':
      return assignment(context, node);
    case 'update_expression':
      return update(context, node);
    case 'ternary_expression':
      return conditional(context, node, settled);
    case 'switch_expression':
      return switchExpression(context, node, settled);
    case 'instanceof_expression':
      return instanceOf(context, node);
    case 'cast_expression':
      return castExpression(context, node);
    case 'array_access':
      return readElement(context, node);
    case 'array_creation_expression':
      return createArray(context, node, target);
    case 'array_initializer':
      return arrayInitializer(context, node, target);
    case 'lambda_expression':
      return lambda(context, node, target);
    case 'method_reference':
      return methodReference(context, node, target);
    case 'class_literal':
      return classLiteral(context, node);
    default:
      return literal(context, node);
  }
}

function binaryExpression(context: Context, node: Syntax): Value {
  const operator = node.tokens[0] ?? '';
  if (operator === '&&' || operator === '||') return shortCircuit(context, node, operator);
  const left = context.expression(node.get('left'));
  return binary(context, operator, left, context.expression(node.get('right')), node);
}

function unaryExpression(context: Context, node: Syntax): Value {
  const operator = node.tokens[0] ?? '';
  const operand = node.get('operand');
  if (operator === '!') return not(context, operand);
  if (operator === '-' && operand.type === 'decimal_integer_literal') return integer(operand, -1n);
  return unaryArithmetic(context, operator, context.expression(operand), node);
}

function castExpression(context: Context, node: Syntax): Value {
  if (node.all('type').length > 1) refuse(node, 'A cast to several types is not supported.');
  const type = context.type(node.get('type'));
  const operand = node.get('value');
  const takesTarget = /lambda|method_reference/.test(operand.withoutParentheses().type);
  return cast(context, context.expression(operand, takesTarget ? type : undefined), type, node);
}

function classLiteral(context: Context, node: Syntax): Value {
  const type = context.type(node.first);
  if (type.kind !== 'class') refuse(node, `${node.text} is not supported.`);
  const code = scannedClassCode(context, type.symbol) ?? context.call('classOf', tokenOf(context, type, node));
  return valueOf(code, classType(context.known('java.lang.Class').symbol, [type]));
}

function integer(node: Syntax, sign = 1n): Value {
  const isLong = /l$/i.test(node.text);
  const written = sign * readInteger(node.text);
  const value = BigInt.asIntN(isLong ? 64 : 32, written);
  const isDecimal = node.type === 'decimal_integer_literal';
  if (value !== written && (isDecimal || written >> (isLong ? 64n : 32n))) refuse(node, 'The number is too large.');
  const keepsForm = value === written && /^(0[xb][\da-f]+|[1-9]\d*(_\d+)+)l?$/i.test(node.text) && sign > 0n;
  const code = keepsForm
    ? node.text.replace(/l$/i, 'n').replace(/^0[XB]/, (prefix) => prefix.toLowerCase())
    : undefined;
  return isLong ? constantValue(value, LONG, code) : constantValue(Number(value), INT, code);
}

function literal(context: Context, node: Syntax): Value {
  const { type, text } = node;
  if (type.endsWith('integer_literal')) return integer(node);
  if (type.endsWith('floating_point_literal')) {
    const isFloat = /f$/i.test(text);
    return constantValue(readFloatingPoint(text, isFloat), isFloat ? FLOAT : DOUBLE);
  }
  if (type === 'true' || type === 'false') return constantValue(type === 'true', BOOLEAN);
  if (type === 'null_literal') return { ...valueOf('null', NULL, NULLABLE), isSimple: true };
  if (text.includes('\uFFFD'))
    refuse(node, 'This literal is not valid in the encoding of the sources. Name their encoding.');
  const isValid = !node.child('string_interpolation') && (text.startsWith('"""') || !text.includes('\n'));
  if (type === 'string_literal' && isValid) return constantValue(readText(text), context.known(STRING));
  if (type === 'character_literal' && readText(text).length === 1)
    return constantValue(readText(text).charCodeAt(0), CHAR);
  return refuse(node, 'This is not Java 17.');
}
