// Turns translated units into classes that can run.
import vm from 'node:vm';
import { importDefault, importModule } from '../../../container/classes/modules.js';
import { NamedClass } from '../../../filters/tags/java-members.js';
import * as javaApi from '../../../servlet/java/index.js';
import type { PageContext, PageRequest } from '../../../servlet/jsp/page-context.js';
import * as operations from '../el/operations.js';
import type { Place } from '../fault.js';
import type { ApplicationClasses } from '../translate/classes.js';
import type { Program, Unit } from '../translate/unit.js';
import { notePlace } from './failures.js';
import type { Steps } from './steps.js';
import * as support from './support.js';
import type { RunnableTagFile } from './tag-files.js';

export interface PageInstance {
  $service(page: PageContext, shared: PageRequest, parent: object | null): Steps;
}

export interface LinkedUnit {
  readonly program: Program;
  readonly Class: new () => PageInstance;
  /** Where in the unit an error arose. */
  placeOf(thrown: unknown, page: PageContext): Place | undefined;
}

const PARAMETERS = ['$java', '$classes', '$el', '$rt', '$k', '$places', '$ported', '$tagFiles'];
/** A module's namespace is slower to read than a plain object. */
const [JAVA, OPERATIONS, SUPPORT] = [{ ...javaApi }, { ...operations }, { ...support }];

export class Linker {
  readonly #linked = new WeakMap<Program, Promise<LinkedUnit>>();
  readonly #tagFiles = new WeakMap<Program, RunnableTagFile[]>();

  constructor(private readonly classes: ApplicationClasses) {}

  /** @param units A page, and then all the tag files that it leads to. */
  async link(units: readonly Unit[]): Promise<LinkedUnit[]> {
    const programs = units.flatMap(({ program }) => program ?? []);
    const linked = await Promise.all(programs.map((program) => this.#once(program)));
    const byFile = new Map(linked.map((unit) => [unit.program.file, unit]));
    // Tag files may call each other in a circle, so they are introduced only when all exist.
    for (const program of programs) {
      const callees = program.tagFiles.flatMap(({ name }) => byFile.get(name) ?? []);
      this.#tagFiles.get(program)?.splice(0, Infinity, ...callees.map(runnableTagFile));
    }
    return linked;
  }

  #once(program: Program): Promise<LinkedUnit> {
    const linked = this.#linked.get(program) ?? this.#compile(program);
    this.#linked.set(program, linked);
    return linked;
  }

  async #compile(program: Program): Promise<LinkedUnit> {
    const fileOf = (name: string): string => this.classes.portOf(name) ?? name;
    const javaClasses = await Promise.all(program.javaClasses.map((name) => importModule(fileOf(name))));
    const ported = await Promise.all(
      program.classes.map(async ({ name }) => new NamedClass(name, await importDefault(fileOf(name)))),
    );
    const tagFiles: RunnableTagFile[] = [];
    this.#tagFiles.set(program, tagFiles);
    const filename = `jsp:${program.file}`;
    const make = vm.compileFunction(`'use strict'; ${program.code}`, PARAMETERS, { filename }) as (
      ...values: unknown[]
    ) => LinkedUnit['Class'];
    return {
      program,
      Class: make(JAVA, javaClasses, OPERATIONS, SUPPORT, program.constants, program.places, ported, tagFiles),
      placeOf(thrown, page) {
        const [, frame] = (thrown instanceof Error ? (thrown.stack ?? '') : '').split(`${filename}:`);
        return program.javaLines[Number.parseInt(frame ?? '', 10) - 1] ?? program.places[page.place];
      },
    };
  }
}

function runnableTagFile(unit: LinkedUnit): RunnableTagFile {
  const { description } = unit.program;
  if (!description) throw new Error(`${unit.program.file} is not a tag file`);
  return {
    description,
    *steps(context, parent) {
      try {
        yield* new unit.Class().$service(context, context.shared, parent);
      } catch (thrown) {
        notePlace(thrown, unit.placeOf(thrown, context));
        throw thrown;
      }
    },
  };
}
