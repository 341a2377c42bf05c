import fs from 'node:fs';
import path from 'node:path';
import { NotSupportedError } from '../../not-supported.js';
import { applicationOf } from '../host.js';
import { ByteArrayInputStream, type InputStream } from '../io/byte-streams.js';
import { signedBytes } from '../io/charset.js';
import { className, classNameOf, constructorOf, isInt, javaClass, type Token } from './classes.js';
import { Double } from './boxes.js';
import { ClassCastException } from './exceptions.js';
import { Integer, JavaBoolean, Long } from './integers.js';
import { JavaString } from './string.js';

export class JavaClass<T = unknown> {
  readonly #token: Token;
  readonly #name: string;

  constructor(token: Token, name: string) {
    this.#token = token;
    this.#name = name;
  }

  getName(): string {
    return this.#name;
  }
  getSimpleName(): string {
    return this.#name.replace(/^.*[.$]\d*/, '');
  }
  getPackageName(): string {
    return this.#name.replace(/\.?[^.]*$/, '');
  }
  getCanonicalName(): string | null {
    return /\$\d/.test(this.#name) ? null : this.#name.replaceAll('$', '.');
  }
  isInstance(value: unknown): boolean {
    return this.#token[Symbol.hasInstance](value);
  }
  cast(value: unknown): T | null {
    if (value === null || this.isInstance(value)) return value as T | null;
    throw new ClassCastException(`Cannot cast ${className(value)} to ${this.#name}`);
  }
  /** The class itself, for the container to make an object of. Java has no such method. */
  token(): object {
    return this.#token;
  }
  /** As `getEnumConstants`. */
  constants<E>(): E[] {
    return (this.#token as Token & { values(): E[] }).values();
  }
  toString(): string {
    const isClass =
      typeof this.#token === 'function' || /^java\.lang\.(String|Integer|Long|Boolean|Object|Number)$/.test(this.#name);
    return `${isClass && !/^java\.util\.(Collection|List|Set|Map)$/.test(this.#name) ? 'class' : 'interface'} ${this.#name}`;
  }
}

javaClass(JavaClass, 'java.lang.Class');

export class JavaPackage {
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  getName(): string {
    return this.#name;
  }
  toString(): string {
    return `package ${this.#name}`;
  }
}

const classes = new WeakMap<Token, JavaClass>();

/** `Name.class`. */
export function classOf<T = unknown>(token: Token, name = classNameOf(token)): JavaClass<T> {
  const found = classes.get(token) ?? new JavaClass(token, name ?? (token as { name?: string }).name ?? '');
  classes.set(token, found);
  return found as JavaClass<T>;
}

const PRIMITIVES: Partial<Record<string, Token>> = {
  string: JavaString,
  bigint: Long,
  boolean: JavaBoolean,
  number: Double,
};

export function getClass<T>(value: T): JavaClass<T> {
  const token = isInt(value) ? Integer : (PRIMITIVES[typeof value] ?? (constructorOf(value) as Token | undefined));
  return classOf(token ?? Object, className(value));
}

export function classPathOf(moduleUrl: string): readonly string[] {
  const application = applicationOf(moduleUrl);
  if (!application) throw new NotSupportedError(`${moduleUrl} reads a resource, but belongs to no running application`);
  return application.classPath;
}

/** The content of a file of the class path. A name cannot lead out of it. */
export function readResource(folders: readonly string[], name: string): Buffer | undefined {
  for (const folder of folders) {
    const file = path.join(folder, name);
    const isInside = !name.includes('\0') && file.startsWith(path.join(folder, path.sep));
    if (isInside && isFile(file)) return fs.readFileSync(file);
  }
  return undefined;
}

function isFile(file: string): boolean {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Finds the resources of the application that a module belongs to. It loads no class. */
export class ClassLoader {
  readonly #moduleUrl: string;

  constructor(moduleUrl: string) {
    this.#moduleUrl = moduleUrl;
  }

  getResourceAsStream(name: string): InputStream | null {
    const content = readResource(classPathOf(this.#moduleUrl), name);
    return content ? new ByteArrayInputStream(signedBytes(content)) : null;
  }
}

/** As `Class.getResourceAsStream`, where a name without a leading slash is in the class's package. */
export function resourceOfClass(Class: JavaClass, name: string, moduleUrl: string): InputStream | null {
  const folder = name.startsWith('/') ? '' : `${Class.getPackageName().replaceAll('.', '/')}/`;
  return new ClassLoader(moduleUrl).getResourceAsStream(folder + name);
}
