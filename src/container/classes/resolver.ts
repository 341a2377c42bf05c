import fs from 'node:fs';
import { UsageError } from '../../core/errors.js';
import type { Finding } from '../../core/finding.js';
import type { Options } from '../../core/options.js';
import { quote } from '../../core/printable.js';
import type { Deployment } from '../../descriptor/deployment.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import { classFolders, findPort, findUnfinishedPlace, type UnportedPlace } from '../../descriptor/ports/port-files.js';
import { parseBackendUrl } from '../proxy/backend-url.js';
import { findBoundModule, importDefault } from './modules.js';
import { Replacements } from './replacements.js';

export type ClassKind = 'filter' | 'servlet' | 'listener' | 'valve' | 'endpoint';
export type ClassStatus = 'built-in' | 'ported' | 'bound' | 'skipped' | 'unported';

/** What stands behind a declared class. Nothing of the user's has run when this is known. */
export type Implementation =
  | { readonly form: 'built-in'; readonly className: string }
  | { readonly form: 'module'; readonly file?: string; load(this: void): Promise<unknown> }
  | { readonly form: 'url'; readonly url: URL }
  | { readonly form: 'none' };

export interface ResolvedClass {
  readonly kind: ClassKind;
  readonly declaration: ComponentDeclaration;
  readonly status: ClassStatus;
  readonly implementation: Implementation;
  /** Why a bean is unported, where that is not for want of a class. */
  readonly cause?: Finding;
  /** For an unported class that has a skeleton: the first place that is left to port. */
  readonly unfinished?: UnportedPlace;
}

/** Decides for each class whether it is skipped, bound, built in, ported or none of these, and keeps the list. */
export class ClassResolver {
  readonly inventory: ResolvedClass[] = [];
  readonly replacements: Replacements;
  readonly #folders: readonly string[];

  constructor(options: Options, { documentRoot }: Deployment) {
    this.replacements = new Replacements(options);
    const given = [options.classes ?? []].flat();
    const missing = given.find((folder) => !fs.existsSync(folder));
    if (missing !== undefined) throw new UsageError(`--classes: there is no folder ${quote(missing)}`);
    this.#folders = classFolders(options, documentRoot);
  }

  resolve(
    kind: ClassKind,
    declaration: ComponentDeclaration,
    isBuiltIn: (className: string) => boolean,
  ): ResolvedClass {
    const replacement = this.replacements.claim(kind, declaration);
    let status: ClassStatus;
    let implementation: Implementation;
    if (replacement?.skip) {
      [status, implementation] = ['skipped', { form: 'none' }];
    } else if (replacement) {
      [status, implementation] = ['bound', this.bound(kind, declaration.name.text, replacement.target, isBuiltIn)];
    } else {
      implementation = this.#byClassName(declaration.className.text, isBuiltIn) ?? { form: 'none' };
      status = implementation.form === 'none' ? 'unported' : implementation.form === 'module' ? 'ported' : 'built-in';
    }
    const unfinished =
      status === 'unported' ? findUnfinishedPlace(declaration.className.text, this.#folders) : undefined;
    const resolved = { kind, declaration, status, implementation, ...(unfinished && { unfinished }) };
    this.inventory.push(resolved);
    return resolved;
  }

  /** For a bound module that turns out only to configure a built-in class. */
  runBuiltIn(resolved: ResolvedClass, className: string): ResolvedClass {
    const revised: ResolvedClass = { ...resolved, implementation: { form: 'built-in', className } };
    this.inventory[this.inventory.indexOf(resolved)] = revised;
    return revised;
  }

  /** A filter that such a module brings along. */
  adopt(declaration: ComponentDeclaration, filter: object): ResolvedClass {
    const implementation = { form: 'module', load: () => Promise.resolve(filter) } as const;
    const resolved: ResolvedClass = { kind: 'filter', declaration, status: 'bound', implementation };
    this.inventory.push(resolved);
    return resolved;
  }

  unresolved(declaration: ComponentDeclaration, cause: Finding): ResolvedClass {
    const resolved: ResolvedClass = {
      kind: 'filter',
      declaration,
      status: 'unported',
      implementation: { form: 'none' },
      cause,
    };
    this.inventory.push(resolved);
    return resolved;
  }

  bound(
    kind: string,
    name: string,
    target: string | object,
    isBuiltIn: (className: string) => boolean,
  ): Implementation {
    if (typeof target !== 'string' && !(target instanceof URL)) {
      return { form: 'module', load: () => Promise.resolve(target) };
    }
    const text = String(target);
    if (!/^https?:\/\//i.test(text)) return this.#byClassName(text, isBuiltIn) ?? fromFile(findBoundModule(name, text));
    if (kind !== 'servlet') throw new UsageError(`--bind ${quote(name)}: only a servlet can be bound to a URL`);
    return { form: 'url', url: parseBackendUrl(`--bind ${quote(name)}`, text) };
  }

  #byClassName(className: string, isBuiltIn: (className: string) => boolean): Implementation | undefined {
    if (isBuiltIn(className)) return { form: 'built-in', className };
    const file = findPort(className, this.#folders);
    return file === undefined ? undefined : fromFile(file);
  }
}

function fromFile(file: string): Implementation {
  return { form: 'module', file, load: () => importDefault(file) };
}
