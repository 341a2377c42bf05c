// Which endpoint a path leads to: an exact path first, and then the templates, with literal segments before parameters.
import { quote } from '../../core/printable.js';

const PARAMETER = /^\{(.*)\}$/s;

export interface PathMatch<Target> {
  readonly target: Target;
  readonly parameters: ReadonlyMap<string, string>;
}

interface Template<Target> {
  /** With numbers for the parameters' names, so that two spellings of one template are equal. */
  readonly normal: string;
  readonly segments: readonly string[];
  readonly target: Target;
}

function parameterOf(segment: string): string | undefined {
  return PARAMETER.exec(segment)?.[1];
}

/** Why Tomcat would not take this as an endpoint's path. */
function pathFault(path: string): string | undefined {
  const segments = path.split('/');
  const names = segments.flatMap((segment) => parameterOf(segment) ?? []);
  if (!path.startsWith('/')) return 'does not start with a slash';
  if (/\/\.{0,2}\//.test(path)) return 'has an empty segment, or one of dots';
  if (segments.some((segment) => /[{}]/.test(segment) && !PARAMETER.test(segment)))
    return 'has a parameter that is not a whole segment';
  if (names.length > 0 && path.endsWith('/')) return 'has a parameter, and ends in a slash';
  return new Set(names).size < names.length ? 'has two parameters of one name' : undefined;
}

export class PathTable<Target> {
  readonly #templates: Template<Target>[] = [];

  /** Gives the reason if the path cannot be added. */
  add(path: string, target: Target): string | undefined {
    const fault = pathFault(path);
    if (fault !== undefined) return `its path ${quote(path)} ${fault}`;
    const segments = path.split('/');
    let count = 0;
    const normal = segments.map((segment) => (PARAMETER.test(segment) ? `{${count++}}` : segment)).join('/');
    if (this.#templates.some((other) => other.normal === normal)) return `another endpoint has the path ${quote(path)}`;
    this.#templates.push({ normal, segments, target });
    const rank = (template: Template<Target>): number => Number(template.normal.includes('{'));
    this.#templates.sort((one, other) => rank(one) - rank(other) || (one.normal < other.normal ? -1 : 1));
    return undefined;
  }

  match(path: string): PathMatch<Target> | undefined {
    const given = path.split('/');
    const template = this.#templates.find(
      ({ segments }) =>
        segments.length === given.length &&
        segments.every((segment, index) => segment === given[index] || PARAMETER.test(segment)),
    );
    if (!template) return undefined;
    const parameters = template.segments.flatMap((segment, index) => {
      const [name, value = ''] = [parameterOf(segment), given[index]];
      return name === undefined ? [] : [[name, value] as const];
    });
    return { target: template.target, parameters: new Map(parameters) };
  }
}
