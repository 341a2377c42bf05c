// Tells the run-time what `getClass()`, `instanceof`, sessions and the Expression Language need to know of a class.
import type { Context } from './context.js';
import { quote } from './literals.js';
import { boundOrigin } from './members.js';
import type { ClassSource, ClassSymbol, ClassType, Method } from './model.js';
import { nameOf } from './naming.js';
import type { Syntax } from './syntax.js';
import { describe, erasure, inherits } from './types.js';

/** Results that look like another type at run time. */
const AMBIGUOUS_RESULTS = ['double', 'float', 'char', 'short', 'byte'];
/** Pages do not call these. */
const COMPONENTS = ['jakarta.servlet.Servlet', 'jakarta.servlet.Filter', 'java.util.EventListener'];

export function interfacesOf(symbol: ClassSymbol): ClassType[] {
  return symbol.supertypes().filter((type) => type.symbol.kind === 'interface');
}

export function interfaceTokens(context: Context, at: Syntax): string[] {
  return interfacesOf(context.owner)
    .filter(({ symbol }) => !symbol.binding?.isFunction && !context.isUnported(symbol))
    .map(({ symbol }) => context.classCode(symbol, at));
}

function detail(name: string, entries: readonly string[], [open, close] = '{}'): string[] {
  return entries.length > 0 ? [`${name}: ${open}${entries.join(', ')}${close}`] : [];
}

function parameterTypes({ parameters }: Method): string {
  return `[${parameters.map(({ type }) => quote(describe(erasure(type), true))).join(', ')}]`;
}

/** The types that the Expression Language converts arguments to and results from. */
function callDetails(symbol: ClassSymbol): string[] {
  // Spring's filters get their init-params through setters, so theirs are needed.
  const isBean = inherits(symbol, 'org.springframework.web.filter.GenericFilterBean');
  const isComponent = !isBean && COMPONENTS.some((name) => inherits(symbol, name));
  const { fields, methods } = symbol.members();
  const callable = methods.filter(
    (method) =>
      method.access === 'public' &&
      (method.syntax !== undefined || symbol.kind === 'record') &&
      (method.isStatic || !isComponent) &&
      !boundOrigin(method),
  );
  const results = [
    ...callable.map((method) => [nameOf(method), describe(method.result.type)] as const),
    ...fields
      .filter(({ access, isStatic }) => access === 'public' && isStatic)
      .map((field) => [nameOf(field), describe(field.type)] as const),
  ];
  const returns = [...new Map(results)]
    .filter(([, type]) => AMBIGUOUS_RESULTS.includes(type))
    .map(([name, type]) => `${name}: ${quote(type)}`);
  const names = new Set(callable.filter(({ parameters }) => parameters.length > 0).map(({ name }) => name));
  const parameters = [...names].map((name) => {
    // The overload that has kept the name comes first.
    const overloads = callable
      .filter((method) => method.name === name)
      .sort((a, b) => Number(nameOf(b) === name) - Number(nameOf(a) === name));
    return `${name}: [${overloads.map(parameterTypes).join(', ')}]`;
  });
  return [...detail('returns', returns), ...detail('parameters', parameters)];
}

export function registration(context: Context, { syntax, placement }: ClassSource): string {
  const { owner } = context;
  const details = [...detail('implements', interfaceTokens(context, syntax), '[]'), ...callDetails(owner)];
  const showsName = inherits(owner, 'java.lang.Throwable') || inherits(owner, 'java.lang.Enum');
  if (placement === 'anonymous' && details.length === 0 && !showsName) return '';
  const args = ['this', quote(owner.binaryName), ...(details.length > 0 ? [`{ ${details.join(', ')} }`] : [])];
  return `static {\n${context.call('javaClass', ...args)};\n}`;
}
