// Decides for each page whether it runs, and keeps what was translated until a file changes.
import fs from 'node:fs';
import path from 'node:path';
import { scanModule } from '../../descriptor/ports/port-files.js';
import type { ServletEnvironment } from '../../container/plan/extension.js';
import type { DocumentRoot } from '../../container/static/document-root.js';
import { distinct } from '../../core/grouping.js';
import { quote } from '../../core/printable.js';
import type { Place } from './fault.js';
import { servletParameter } from './parameters.js';
import { ApplicationClasses } from './translate/classes.js';
import { resolvePath, stampOf } from './translate/files.js';
import { Libraries } from './translate/libraries.js';
import type { ParserOptions } from './translate/parse-unit.js';
import { translateUnit, type Application, type Unit } from './translate/unit.js';

export interface Obstacle {
  /** In the page itself. The reason names the place in any other file. */
  readonly line: number;
  readonly reason: string;
  /** Whether Tomcat refuses the page too. */
  readonly isInvalid: boolean;
  readonly missingClasses?: readonly string[];
}

export interface Translation {
  /** The page, and then the tag files that it leads to. */
  readonly units: readonly Unit[];
  /** The module that stands in for the page, which is then not translated. */
  readonly standIn?: string;
  readonly obstacle?: Obstacle;
  readonly dispatches: readonly string[];
}

const MODULE_EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.mts'];

export class Translator {
  readonly classes: ApplicationClasses;
  readonly #application: Application;
  readonly #units = new Map<string, Promise<Unit>>();

  constructor(
    environment: ServletEnvironment,
    private readonly root: DocumentRoot,
  ) {
    this.classes = new ApplicationClasses(environment);
    this.#application = {
      root,
      descriptor: environment.deployment.descriptor,
      finder: new Libraries(environment, root),
      classes: this.classes,
      parserOptions: parserOptionsOf(environment),
    };
  }

  async translate(page: string): Promise<Translation> {
    const standIn = this.#standInFor(page);
    if (standIn !== undefined) return { units: [], standIn, dispatches: [] };
    /** Each unit, with the line of the page that leads to it. The map grows while it is iterated. */
    const reached = new Map<string, number | undefined>([[page, undefined]]);
    const units: Unit[] = [];
    const lineIn: ((at: Place) => number)[] = [];
    for (const [file, line] of reached) {
      const unit = await this.#unit(file);
      const lineOf = (at: Place): number =>
        line ?? (at.file === page ? at.line : (unit.files.includedAt.get(at.file) ?? 1));
      units.push(unit);
      lineIn.push(lineOf);
      for (const { name, at } of unit.program?.tagFiles ?? []) if (!reached.has(name)) reached.set(name, lineOf(at));
    }
    const errorPage = units[0]?.program?.settings.errorPage;
    const written = [
      ...units.flatMap(({ program }) => program?.dispatches ?? []),
      ...(errorPage === undefined ? [] : [errorPage]),
    ];
    const dispatches = [...new Set(written.map((target) => resolvePath(target.replace(/[?#;].*/s, ''), page)))];
    return { units, obstacle: obstacleOf(page, units, lineIn), dispatches };
  }

  isCurrent(units: readonly Unit[]): boolean {
    return units.every(({ files }) => [...files.stamps].every(([file, stamp]) => stampOf(this.root, file) === stamp));
  }

  async #unit(file: string): Promise<Unit> {
    const known = this.#units.get(file);
    if (known && this.isCurrent([await known])) return known;
    // Another request may have begun to translate it meanwhile.
    if (this.#units.get(file) === known) this.#units.set(file, translateUnit(file, this.#application));
    return this.#units.get(file) ?? this.#unit(file);
  }

  /** A skeleton that `port` wrote does not count until it is finished. */
  #standInFor(page: string): string | undefined {
    const files = this.classes.portFolders.flatMap((folder) =>
      MODULE_EXTENSIONS.map((end) => path.join(folder, page + end)),
    );
    const file = files.find((each) => fs.existsSync(each));
    return file === undefined || scanModule(file).unported ? undefined : file;
  }
}

function obstacleOf(
  page: string,
  units: readonly Unit[],
  lineIn: readonly ((at: Place) => number)[],
): Obstacle | undefined {
  const located = (index: number, at: Place, message: string): Pick<Obstacle, 'line' | 'reason'> => ({
    line: lineIn[index]?.(at) ?? 1,
    reason: at.file === page ? message : `in ${quote(at.file)} at line ${at.line}, ${message}`,
  });
  for (const [index, { fault }] of units.entries()) {
    if (fault) return { ...located(index, fault.at, fault.message), isInvalid: fault.isInvalid };
  }
  const needs = units.flatMap(({ program }, index) => program?.missing.map((need) => ({ ...need, index })) ?? []);
  const [first] = needs;
  if (!first) return undefined;
  const missingClasses = distinct(needs, ({ name }) => name).map(({ name }) => name);
  const message = `the class ${first.name} is not ported${missingClasses.length > 1 ? `, nor is ${missingClasses.slice(1).join(', ')}` : ''}`;
  return { ...located(first.index, first.at, message), isInvalid: false, missingClasses };
}

function parserOptionsOf({ deployment }: ServletEnvironment): ParserOptions {
  const value = (name: string): string | undefined => servletParameter(deployment.descriptor, name)?.toLowerCase();
  const isOff = (name: string, property: string): boolean =>
    (value(name) ?? deployment.property(`org.apache.jasper.compiler.Parser.${property}`)) === 'false';
  const unsupported = Object.entries({ trimSpaces: 'extended', quoteAttributeEL: 'false' }).find(
    ([name, text]) => value(name) === text,
  );
  return {
    blankText: new Map([
      ['true', ''],
      ['single', ' '],
    ]).get(value('trimSpaces') ?? ''),
    allowsBareQuotes: isOff('strictQuoteEscaping', 'STRICT_QUOTE_ESCAPING'),
    allowsMissingSpace: isOff('strictWhitespace', 'STRICT_WHITESPACE'),
    unsupportedParameter: unsupported?.join('='),
  };
}
