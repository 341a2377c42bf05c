// `try`, its resources and its handlers.
import { block, declaration, declareLocal, flowAround, withHoisted } from './blocks.js';
import { callOn } from './calls.js';
import type { Context } from './context.js';
import { tokenOf } from './conversions.js';
import { NEVER_NULL, NULLABLE } from './facts.js';
import { currentPath, join } from './loops.js';
import { readVariable } from './names.js';
import { refuse, type Syntax } from './syntax.js';
import { commonType, isSubtype, OBJECT } from './types.js';
import type { Flow, Value } from './value.js';

const THROWABLE = 'java.lang.Throwable';
/** Node runs out of these at other points than the JVM, or ends the process. */
const RESOURCE_ERRORS = /^java\.lang\.(OutOfMemoryError|ExceptionInInitializerError|NoClassDefFoundError)$/;

export function tryStatement(context: Context, node: Syntax): string {
  const { body } = context;
  const resources = node.optional('resources')?.children;
  const clauses = node.ofType('catch_clause');
  const cleanUp = node.child('finally_clause')?.first;
  const interrupted = flowAround(
    context,
    node.children.filter(({ type }) => type !== 'finally_clause'),
  );
  const pending = body.jumps
    .flatMap(({ breaks, continues }) => [breaks, continues])
    .map((flows) => ({ flows, count: flows.length }));

  const guarded = resources
    ? `{\n${withResources(context.nested(), resources, node.get('body'))}\n}`
    : block(context, node.get('body'));
  const exits = currentPath(context);
  const handlers = clauses.length > 0 ? catchClauses(context, clauses, interrupted, exits) : '';
  join(context, exits);
  if (!cleanUp) return handlers ? `try ${guarded} ${handlers}` : guarded;

  const after = { isReachable: body.isReachable, flow: flowAround(context, [cleanUp]) };
  join(context, [interrupted]);
  const untouched = flowAround(context, [cleanUp]);
  const code = block(context, cleanUp);
  // A jump out of the `try` passes through the `finally` block, and ends there if that block does not complete.
  for (const { flows, count } of pending) if (body.isReachable) flows.fill(untouched, count);
  join(context, body.isReachable && after.isReachable ? [after.flow] : []);
  return `try ${guarded} ${handlers} finally ${code}`;
}

function catchClauses(outer: Context, clauses: readonly Syntax[], entry: Flow, exits: Flow[]): string {
  const thrown = outer.invent('thrown');
  // A nested handler may hide this one, as it is read only here.
  outer.body.inventedNames.delete(thrown);
  const branches = clauses.map((clause) => {
    const context = outer.nested();
    const parameter = clause.first;
    const types =
      parameter.child('catch_type')?.children.map((type) => context.unit.names.resolveClass(type, context)) ?? [];
    for (const type of types) {
      const isUncatchable = RESOURCE_ERRORS.test(type.symbol.name) || !isSubtype(type, context.known(THROWABLE));
      if (isUncatchable) refuse(parameter, `${type.symbol.name} cannot be caught here.`);
    }
    const variable = declareLocal(
      context,
      parameter,
      types.reduce((a, b) => commonType(a, b, context.known(OBJECT)) as typeof a),
    );
    const args = [thrown, ...types.map((type) => tokenOf(context, type, parameter))];
    join(context, [entry]);
    const code = context.statements(clause.get('body'));
    exits.push(...currentPath(context));
    const keyword = context.facts.has('reassigned', parameter) ? 'let' : 'const';
    const annotation =
      keyword === 'let' ? context.module.annotation(variable.type, context.facts.nullness(parameter)) : '';
    const isBound = variable.isUsed === true || keyword === 'let';
    const binding = isBound ? `${keyword} ${variable.code}${annotation} = ` : '';
    const first = isBound || clauses.length === 1 ? `${binding}${context.call('caught', ...args)};\n` : '';
    return { test: context.call('isCaught', ...args), code: `{\n${first}${code}\n}` };
  });
  if (branches.length === 1) return `catch (${thrown}) ${branches[0]?.code}`;
  return `catch (${thrown}) {\n${branches.map(({ test, code }) => `if (${test}) ${code} else `).join('')}{\nthrow ${thrown};\n}\n}`;
}

/** JLS 14.20.3.1: what `close` throws is added to the first failure, if there is one. */
function withResources(context: Context, [resource, ...others]: readonly Syntax[], inner: Syntax): string {
  if (!resource) return context.statements(inner);
  const { module } = context;
  let value: Value | undefined;
  const opening = withHoisted(context, () => {
    if (!resource.optional('value')) return (value = context.expression(resource.first)) && '';
    const declared = declaration(context, resource, resource);
    value = readVariable(context, declared.variable);
    return `const ${declared.target} = ${declared.value?.code};`;
  });
  if (!value) return opening;
  const closing = context.nested(context.body.inner());
  const close = callOn(closing, { ...value, nullness: NEVER_NULL }, 'close', {
    args: [],
    target: undefined,
    at: resource,
  }).code;
  const waits = closing.body.waits.length > 0;
  const failure = context.invent('failure');
  const thrown = context.invent('thrown');
  context.body.inventedNames.delete(thrown);
  const guard = value.nullness === NEVER_NULL ? '' : `${value.code} && `;
  const call = context.call('closeResource', failure, `${waits ? 'async ' : ''}() => ${guard}${close}`);
  const code = withResources(context.nested(), others, inner);
  return `${opening}
    let ${failure}${module.annotation(context.known(THROWABLE), NULLABLE)} = null;
    try {\n${code}\n} catch (${thrown}) {
      throw (${failure} = ${context.call('caught', thrown)});
    } finally {
      ${waits ? context.wait(call, resource) : call};
    }`;
}
