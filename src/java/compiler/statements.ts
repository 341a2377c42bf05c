import { block, localVariables, substatement } from './blocks.js';
import { condition } from './conditions.js';
import type { Context } from './context.js';
import { nonNull, translateAs } from './conversions.js';
import { tryStatement } from './exceptions.js';
import { NEVER_NULL } from './facts.js';
import { currentPath, doLoop, effect, forEachLoop, forLoop, join, jump, labeled, whileLoop } from './loops.js';
import { leave, switchStatement } from './switches.js';
import { commentedOut } from './comments.js';
import { refuse, type Syntax } from './syntax.js';
import { VOID } from './types.js';

/** A longer one may not fit on a line, and gets braces. */
const LONGEST_BARE_IF = 70;

export function translateStatement(context: Context, node: Syntax): string {
  switch (node.type) {
    case 'expression_statement':
      return expressionStatement(context, node.first);
    case 'local_variable_declaration':
      return localVariables(context, node);
    case 'block':
      return block(context, node);
    case 'if_statement':
      return ifStatement(context, node);
    case 'while_statement':
      return whileLoop(context, node);
    case 'do_statement':
      return doLoop(context, node);
    case 'for_statement':
      return forLoop(context, node);
    case 'enhanced_for_statement':
      return forEachLoop(context, node);
    case 'switch_expression':
      return switchStatement(context, node);
    case 'break_statement':
    case 'continue_statement':
      return jump(context, node);
    case 'labeled_statement':
      return context.unit.embedded?.(context, node) ?? labeled(context, node);
    case 'return_statement':
      return returnStatement(context, node);
    case 'yield_statement':
      return leave(context, context.body.onYield, node.first);
    case 'throw_statement':
      return throwStatement(context, node);
    case 'try_statement':
    case 'try_with_resources_statement':
      return tryStatement(context, node);
    case 'synchronized_statement':
      return synchronizedStatement(context, node);
    case 'assert_statement':
      // Tomcat runs without -ea.
      return context.module.isPage ? ';' : `${commentedOut(node)}\n;`;
    case 'class_declaration':
    case 'record_declaration':
    case 'enum_declaration':
      return context.unit.translator.localClass(context, node).code;
    default:
      return refuse(node, 'This kind of statement is not supported.');
  }
}

function expressionStatement(context: Context, node: Syntax): string {
  if (node.type === 'switch_expression') return switchStatement(context, node);
  const code = effect(context, node);
  return code === 'undefined' ? ';' : `${code};`;
}

function ifStatement(context: Context, node: Syntax, isElse = false): string {
  const test = condition(context, node.get('condition'));
  join(context, [test.whenTrue]);
  const isShort = !node.optional('alternative') && !isElse && node.text.length < LONGEST_BARE_IF;
  const consequence = substatement(context, node.get('consequence'), isShort);
  const exits = currentPath(context);
  join(context, [test.whenFalse]);
  const other = node.optional('alternative');
  const alternative =
    other && (other.type === 'if_statement' ? ifStatement(context, other, true) : substatement(context, other, false));
  join(context, [...exits, ...currentPath(context)]);
  return `if (${test.code}) ${consequence}${alternative === undefined ? '' : ` else ${alternative}`}`;
}

function returnStatement(context: Context, node: Syntax): string {
  const { body } = context;
  const value = node.children[0]?.withoutParentheses();
  if (!value) {
    if (body.onReturn && body.onReturn.target !== VOID) refuse(node, 'A value must be returned here.');
    body.isReachable = false;
    return 'return;';
  }
  if (value.type !== 'switch_expression' || !body.onReturn?.target) return leave(context, body.onReturn, value);
  body.onYield = body.onReturn;
  return switchStatement(context, value, true);
}

function throwStatement(context: Context, node: Syntax): string {
  const { code } = nonNull(context, translateAs(context, node.first, context.known('java.lang.Throwable')));
  context.body.isReachable = false;
  return `throw ${code};`;
}

function synchronizedStatement(context: Context, node: Syntax): string {
  const lock = context.expression(node.first);
  const isInert = lock.nullness === NEVER_NULL && (lock.isSimple === true || node.first.first.type === 'class_literal');
  const check = isInert ? '' : `${nonNull(context, lock).code};\n`;
  const before = context.body.waits.length;
  const code = context.nested().statements(node.get('body'));
  refuseWaitUnderLock(context.body.waits[before]);
  return `{\n${check}${code}\n}`;
}

/** Code that does not wait cannot be interrupted on Node, so it needs no lock. */
export function refuseWaitUnderLock(wait: Syntax | undefined): void {
  if (!wait) return;
  refuse(
    wait,
    'This call may have to wait, and inside synchronized that would let other requests in. Make the call before the lock is taken.',
  );
}
