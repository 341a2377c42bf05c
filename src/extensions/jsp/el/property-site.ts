import vm from 'node:vm';
import { admitted, get, isHidden, knownReader, type Reader } from '../../../filters/tags/members.js';
import { literal } from '../translate/code.js';

const USES_BEFORE_COMPILING = 50;

type Read = (base: unknown) => unknown;

/**
 * One place in a page that reads `base.name`, with the same results as `get`. A busy place gets code of its own,
 * because V8 reads a property quickly only where it has seen few kinds of object.
 */
export class PropertySite {
  read: Read;
  #prototype: object | undefined;
  #reader: Reader | undefined;

  constructor(private readonly name: string) {
    let uses = 0;
    this.read = (base) => {
      if (++uses === USES_BEFORE_COMPILING && !isHidden(name)) this.read = this.#compile();
      return get(base, name);
    };
  }

  #compile(): Read {
    const key = literal(this.name);
    // Asking with `in` first tells V8 the kind of object, so that it has the prototype without a call.
    const code = `'use strict'; return (base) => {
      if (typeof base !== 'object' || base === null) return get(base, ${key});
      const has = ${key} in base, prototype = Object.getPrototypeOf(base);
      const isOwn = has && prototype === Object.prototype && !(${key} in Object.prototype) && base !== environment;
      return isOwn ? admitted(base[${key}]) : readOther(base, prototype);
    };`;
    const make = vm.compileFunction(code, ['get', 'admitted', 'environment', 'readOther']) as (
      ...values: unknown[]
    ) => Read;
    return make(get, admitted, process.env, this.#readOther);
  }

  readonly #readOther = (base: object, prototype: object | null): unknown => {
    if (prototype !== null && (prototype !== this.#prototype || !this.#reader)) {
      this.#prototype = prototype;
      this.#reader = knownReader(prototype, this.name);
    }
    return prototype !== null && this.#reader ? admitted(this.#reader(base)) : get(base, this.name);
  };
}
