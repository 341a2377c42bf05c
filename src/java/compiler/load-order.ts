// Java initialises a class when it is first used; JavaScript, when its module is loaded. What would notice is refused.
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

/** The other classes that must exist when this one is defined. */
export function neededToLoad(symbol: ClassSymbol, facts: Facts): ClassSymbol[] {
  const reached = symbol.source ? [...facts.reach(symbol.source.syntax)] : [];
  const classes = reached.flatMap((used) => (isClassSymbol(used) ? used : isStaticField(used) ? used.owner : []));
  return [...new Set(classes)].filter((other) => other !== symbol);
}

export function circleProblem(symbol: ClassSymbol, other: ClassSymbol): Unsupported | undefined {
  const reason = `${symbol.simpleName} needs ${other.simpleName} in order to load, and that class needs it in turn. Break the circle.`;
  return symbol.source && new Unsupported(symbol.source.syntax, reason);
}

/** The classes of one file in the order of the source, but each after those that it needs. */
export function inLoadOrder(
  classes: readonly ClassSymbol[],
  facts: Facts,
): { symbols: ClassSymbol[]; circular: Map<ClassSymbol, Unsupported | undefined> } {
  const symbols: ClassSymbol[] = [];
  const circular = new Map<ClassSymbol, Unsupported | undefined>();
  const started = new Set<ClassSymbol>();
  const place = (symbol: ClassSymbol): void => {
    if (started.has(symbol)) return;
    started.add(symbol);
    for (const other of neededToLoad(symbol, facts).filter((needed) => classes.includes(needed))) {
      place(other);
      if (!symbols.includes(other)) circular.set(symbol, circleProblem(symbol, other));
    }
    symbols.push(symbol);
  };
  classes.forEach(place);
  return { symbols, circular };
}

/** A static initialiser must not depend on, or change, what other code changes at another time. */
export function checkStaticState({ source }: ClassSymbol, facts: Facts): void {
  if (!source) return;
  const reached = facts.reach(source.syntax);
  for (const field of [...reached].filter(isStaticField)) {
    const home = field.owner.source;
    if (!home || home === source) continue;
    const whileLoading = facts.reach(home.syntax);
    const isSingleton = isClass(field.type, field.owner.name);
    const isHarmless = (writer: object): boolean =>
      isMember(writer) ? isSingleton && reached.has(writer) : whileLoading.has(writer);
    if ([...facts.writersOf(field)].every(isHarmless)) continue;
    refuse(
      source.syntax,
      `A static initialiser uses ${field.owner.simpleName}.${field.name}, which changes while the application runs. ` +
        'On Node the initialiser would run earlier than in Java, so move it to a method.',
    );
  }
}
