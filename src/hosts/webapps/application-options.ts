// Shares out the options of `serve` among the applications of a webapps folder.
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import type { Options } from '../../core/options.js';
import { quote } from '../../core/printable.js';
import { normalContextPath } from '../../descriptor/context-path.js';
import { baseNameOf } from '../../descriptor/webapps.js';
import { usesBridge } from '../../migration/options.js';

/** As in `/shop:auth`. */
const SCOPED_NAME = /^(\/[^:]*):(.+)$/s;

export class ApplicationOptions {
  readonly #prefixes = new Map<string, string>();

  /** @param paths The context paths of all the applications. */
  constructor(
    private readonly options: Options,
    private readonly paths: readonly string[],
  ) {
    if (options.contextPath !== undefined)
      throw new UsageError('--context-path cannot be used with a webapps folder, where each name gives the path');
    if (usesBridge(options))
      throw new UsageError('the bridge serves one application: give that application, and not the webapps folder');
    for (const name of Object.keys(options.bind ?? {})) this.#split('--bind', name);
    for (const name of options.skip ?? []) if (!this.#namesApplication(name)) this.#split('--skip', name);
    this.#checkClassFolders();
    this.#readPrefixes();
  }

  isSkipped(contextPath: string): boolean {
    return (this.options.skip ?? []).some(
      (name) => this.#namesApplication(name) && normalContextPath(name) === contextPath,
    );
  }

  of(contextPath: string): Options {
    const { bind = {}, skip = [] } = this.options;
    const ownName = (flag: string, written: string): string[] => {
      const [owner, name] = this.#split(flag, written);
      return owner === contextPath ? [name] : [];
    };
    return {
      ...this.options,
      contextPath: contextPath || '/',
      classes: this.#classFoldersOf(contextPath),
      bind: Object.fromEntries(
        Object.entries(bind).flatMap(([key, target]) => ownName('--bind', key).map((name) => [name, target] as const)),
      ),
      skip: skip.filter((name) => !this.#namesApplication(name)).flatMap((name) => ownName('--skip', name)),
      storePrefix: this.#prefixes.get(contextPath),
    };
  }

  #namesApplication(name: string): boolean {
    return name.startsWith('/') && this.paths.includes(normalContextPath(name));
  }

  /** A name without its application is refused, since it could take a guard out of one that was not meant. */
  #split(flag: string, written: string): [contextPath: string, name: string] {
    const [, owner = '', name = ''] = SCOPED_NAME.exec(written) ?? [];
    if (this.#namesApplication(owner)) return [normalContextPath(owner), name];
    const form = `begin with the application's path, as in ${flag} ${this.paths.at(-1) || '/'}:NAME`;
    throw new UsageError(`${flag} ${quote(written)}: in a webapps folder, ${form}. ${this.#listPaths()}`);
  }

  #listPaths(): string {
    return `The applications are at ${this.paths.map((each) => quote(each || '/')).join(', ')}.`;
  }

  #classFoldersOf(contextPath: string, folders = [this.options.classes ?? []].flat()): string[] {
    return folders.map((folder) => path.join(folder, baseNameOf(contextPath))).filter((own) => fs.existsSync(own));
  }

  #checkClassFolders(): void {
    for (const folder of [this.options.classes ?? []].flat()) {
      if (this.paths.some((each) => this.#classFoldersOf(each, [folder]).length > 0)) continue;
      const names = this.paths.map((each) => quote(baseNameOf(each))).join(', ');
      throw new UsageError(
        `--classes ${quote(folder)}: each application has its classes in a folder of its name, and there is none of ${names}`,
      );
    }
  }

  /** `site,/shop=shop` gives `/shop` the prefix `shop`, and each other application `site/NAME`. */
  #readPrefixes(): void {
    const entries = this.options.storePrefix?.split(',') ?? [];
    const [common, ...more] = entries.filter((entry) => !entry.startsWith('/'));
    if (more.length > 0) throw new UsageError('--store-prefix: give one common prefix, and any number of /PATH=PREFIX');
    for (const each of common ? this.paths : []) this.#prefixes.set(each, `${common}/${baseNameOf(each)}`);
    for (const entry of entries.filter((each) => each.startsWith('/'))) {
      const [, owner = '', prefix = ''] = /^([^=]*)=(.+)$/s.exec(entry) ?? [];
      if (!this.#namesApplication(owner))
        throw new UsageError(`--store-prefix: ${quote(entry)} is not /PATH=PREFIX. ${this.#listPaths()}`);
      this.#prefixes.set(normalContextPath(owner), prefix);
    }
    if (new Set(this.#prefixes.values()).size < this.#prefixes.size)
      throw new UsageError('--store-prefix: two applications have the same prefix, and would share their logins');
  }
}
