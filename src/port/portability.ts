// What `port` would translate whole. Nothing of the user's is written to, and none of their code runs.
import type { Plan } from '../container/plan/plan.js';
import { Project, withImports, type SourceOptions } from './project.js';

export interface ClassPortability {
  /** Whether the class, and every class that it uses, would be translated in full. */
  readonly portable: boolean;
  /** The first obstacle. A class without a source has only the reason. */
  readonly file?: string;
  readonly line?: number;
  readonly reason?: string;
}

export interface Portability {
  /** By binary name: the classes that were asked about, and all that the application declares and has not ported. */
  readonly classes: ReadonlyMap<string, ClassPortability>;
  /** The paths of the pages that would run once `port` had translated the classes that they use. */
  readonly runningPages: ReadonlySet<string>;
}

export async function assessPortability(
  app: string,
  plan: Plan,
  classNames: readonly string[] = [],
  options: SourceOptions = {},
): Promise<Portability> {
  const project = await Project.open(app, plan, options);
  const translation = await project.translate(classNames);
  const assess = (name: string): ClassPortability => {
    const missing = translation.missing.get(name);
    if (missing !== undefined) return { portable: false, reason: missing };
    const [problem] = [...withImports(translation, [name], true)].flatMap(
      (used) => translation.modules.get(used)?.problems ?? [],
    );
    return problem
      ? { portable: false, file: problem.file, line: problem.line, reason: problem.reason }
      : { portable: true };
  };
  return {
    classes: new Map([...classNames, ...project.declaredClasses()].map((name) => [name, assess(name)])),
    runningPages: new Set(translation.pages.filter(({ status }) => status !== 'unported').map(({ path }) => path)),
  };
}
