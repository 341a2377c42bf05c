import { className, classNameOf, javaClass, Serializable } from './classes.js';
import { IllegalArgumentException, NullPointerException } from './exceptions.js';
import { nonNull } from './throwable.js';

export abstract class Enum {
  readonly #name: string;
  readonly #ordinal: number;

  constructor(name: string, ordinal: number) {
    this.#name = name;
    this.#ordinal = ordinal;
  }

  name(): string {
    return this.#name;
  }
  ordinal(): number {
    return this.#ordinal;
  }
  compareTo(other: Enum): number {
    return this.#ordinal - nonNull(other).#ordinal;
  }
  toString(): string {
    return this.#name;
  }
  toJSON(): string {
    return this.#name;
  }
}

javaClass(Enum, 'java.lang.Enum', { implements: [Serializable] });

export function enumValueOf<E extends Enum>(Class: { values(): readonly E[] }, name: string | null): E {
  if (name === null) throw new NullPointerException('Name is null');
  const found = Class.values().find((constant) => constant.name() === name);
  if (found) return found;
  const type = classNameOf(Class) ?? className(Class.values()[0]);
  throw new IllegalArgumentException(`No enum constant ${type.replaceAll('$', '.')}.${name}`);
}

/** The base of the library's own enums, whose constants are their static fields. */
export abstract class LibraryEnum extends Enum {
  static values<E>(this: { prototype: E }): E[] {
    return Object.values(this).filter((value) => value instanceof LibraryEnum) as E[];
  }
  static override valueOf<E extends Enum>(this: { prototype: E }, name: string | null): E {
    return enumValueOf(this as { prototype: E; values(): E[] }, name);
  }
}

/** The base of records. The compiler writes their methods. */
export abstract class JavaRecord {}

javaClass(JavaRecord, 'java.lang.Record');
