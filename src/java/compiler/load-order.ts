// Java initialises a class when it is first used; JavaScript, when its module is loaded. A class that would
// notice is initialised on first use here too, or else refused.
import type { Context, Unit } from './context.js';
import type { Facts } from './facts.js';
import type { ClassSymbol, Field, Member } from './model.js';
import { refuse, Unsupported } from './syntax.js';
import { isClass } from './types.js';

function isClassSymbol(subject: object): subject is ClassSymbol {
  return 'binaryName' in subject;
}

function isMember(subject: object): subject is Member {
  return 'owner' in subject;
}

function isStaticField(subject: object): subject is Field {
  return isMember(subject) && subject.isStatic && 'isFinal' in subject;
}

/** The static method that runs the initialisers of a lazy class. */
export const INITIALIZE = 'initialize';

/**
 * Has the class initialised on first use, if it can be. Then it no longer depends on the order in which modules load.
 * Pages read public fields directly, and an enum's constants must be there from the start.
 */
export function makeLazy(symbol: ClassSymbol, unit: Pick<Unit, 'facts' | 'constantOf'>): boolean {
  const { fields, methods } = symbol.members();
  const isOpen = fields.some(
    (field) => field.isStatic && field.access === 'public' && unit.constantOf(field) === undefined,
  );
  const isTaken = [...fields, ...methods].some(({ name, isStatic }) => isStatic && name === INITIALIZE);
  if (symbol.kind !== 'class' || !symbol.source || isOpen || isTaken) return false;
  unit.facts.mark('lazy', symbol);
  unit.facts.use(symbol, symbol.source.syntax);
  return true;
}

/** The statement that initialises a lazy class. */
export function initializeCall({ facts, module }: Context, symbol: ClassSymbol): string {
  return facts.has('lazy', symbol) ? `${module.refer(symbol)}.${INITIALIZE}()` : '';
}

/** The other classes that must exist when this one is defined. */
export function neededToLoad(symbol: ClassSymbol, facts: Facts): ClassSymbol[] {
  if (facts.has('lazy', symbol)) return symbol.supertypes().flatMap((type) => (type.symbol.source ? type.symbol : []));
  const reached = symbol.source ? [...facts.reach(symbol.source.syntax)] : [];
  const classes = reached.flatMap((used) => (isClassSymbol(used) ? used : isStaticField(used) ? used.owner : []));
  return [...new Set(classes)].filter((other) => other !== symbol);
}

/** The problem, unless laziness gets round it. */
export function breakCircle(
  symbol: ClassSymbol,
  other: ClassSymbol,
  unit: Pick<Unit, 'facts' | 'constantOf'>,
): Unsupported | undefined {
  const isSupertype = symbol.supertypes().some((type) => type.symbol === other);
  if (!symbol.source || (!isSupertype && makeLazy(symbol, unit))) return undefined;
  const reason = `${symbol.simpleName} needs ${other.simpleName} in order to load, and that class needs it in turn. Break the circle.`;
  return new Unsupported(symbol.source.syntax, reason);
}

/** The classes of one file in the order of the source, but each after those that it needs. */
export function inLoadOrder(
  classes: readonly ClassSymbol[],
  unit: Unit,
): { symbols: ClassSymbol[]; circular: Map<ClassSymbol, Unsupported | undefined> } {
  const symbols: ClassSymbol[] = [];
  const circular = new Map<ClassSymbol, Unsupported | undefined>();
  const started = new Set<ClassSymbol>();
  const place = (symbol: ClassSymbol): void => {
    if (started.has(symbol)) return;
    started.add(symbol);
    for (const other of neededToLoad(symbol, unit.facts).filter((needed) => classes.includes(needed))) {
      place(other);
      if (!symbols.includes(other)) circular.set(symbol, circular.get(symbol) ?? breakCircle(symbol, other, unit));
    }
    symbols.push(symbol);
  };
  classes.forEach(place);
  return { symbols, circular };
}

/** A static initialiser must not depend on, or change, what other code changes at another time. */
export function checkStaticState(symbol: ClassSymbol, unit: Unit): void {
  const { source } = symbol;
  const { facts } = unit;
  if (!source || facts.has('lazy', symbol)) return;
  const reached = facts.reach(source.syntax);
  for (const field of [...reached].filter(isStaticField)) {
    const home = field.owner.source;
    if (!home || home === source) continue;
    const whileLoading = facts.reach(home.syntax);
    const isSingleton = isClass(field.type, field.owner.name);
    const isHarmless = (writer: object): boolean =>
      isMember(writer) ? isSingleton && reached.has(writer) : whileLoading.has(writer);
    if ([...facts.writersOf(field)].every(isHarmless)) continue;
    if (makeLazy(symbol, unit)) return;
    refuse(
      source.syntax,
      `A static initialiser uses ${field.owner.simpleName}.${field.name}, which changes while the application runs. ` +
        'On Node the initialiser would run earlier than in Java, so move it to a method.',
    );
  }
}
