import { error, isError, note, type Finding, type Report } from '../../core/finding.js';
import type { Located } from '../../core/position.js';
import type { ComponentDeclaration, Param } from '../../descriptor/model.js';
import type { CompositeEnvironment, CompositeFilter, CompositeDefinition } from '../../filters/composite.js';
import { beanProperty } from '../../filters/params.js';
import type { Bean, BeanValue } from './beans/bean.js';
import { attempt, unknownName, unsupported } from './beans/fault.js';
import { CORS_FILTER, FILTER_PACKAGE } from './class-names.js';
import { corsFilterBean } from './cors/beans.js';
import { isCompound, preparing } from './ported-bean.js';

type Resolve = () => Promise<CompositeFilter>;

const ENCODING_FILTER = `${FILTER_PACKAGE}.CharacterEncodingFilter`;
const FORCE_FLAGS = ['forceRequestEncoding', 'forceResponseEncoding'];
/** The properties that its constructors set, by number of arguments. No other built-in class has any. */
const ENCODING_CONSTRUCTORS = [['encoding'], ['encoding', 'forceEncoding'], ['encoding', ...FORCE_FLAGS]];

/** A bean that is known by its name alone. */
export function byName(name: Located): ComponentDeclaration {
  return { name, className: name, params: [], at: name.at };
}

/** The stand-in that `--bind` or `--skip` gives for this name. */
export function boundFilter(
  name: Located,
  environment: CompositeEnvironment,
  initAs?: ComponentDeclaration,
): Promise<CompositeFilter> {
  const prepare = preparing({ name, properties: new Map() }, environment);
  return environment.resolveFilter({ ...byName(name), params: initAs?.params ?? [] }, { prepare, initAs });
}

/** It stops the start as any unported filter does, and like one it can be left to Tomcat. */
export function unresolved(
  bean: ComponentDeclaration,
  cause: Finding,
  others: readonly Finding[],
  environment: CompositeEnvironment,
): CompositeFilter {
  for (const other of others) environment.report(note(other.code, other, other.message, other.fix));
  return environment.unresolvedFilter(bean, cause);
}

/**
 * The filter that a bean is: bound by its name, of a built-in or ported class, or else unported.
 * `initAs` is given only where the bean's `init` and `destroy` are to run.
 */
export async function filterBean(
  value: BeanValue,
  environment: CompositeEnvironment,
  initAs?: ComponentDeclaration,
): Promise<CompositeFilter> {
  // A name that cannot be filled in fails again below, and is reported there.
  const reference = attempt(
    () => undefined,
    () => value.reference,
  );
  if (reference && environment.isReplaced(reference.text)) return boundFilter(reference, environment, initAs);

  // Like any class that has no port yet, it is listed under the only name that it is known by.
  if (
    reference &&
    attempt(
      () => undefined,
      () => value.isOutOfSight,
    )
  )
    return boundFilter(reference, environment, initAs);
  const obstacles: Finding[] = [];
  const report = (finding: Finding): void => {
    if (isObstacle(finding)) obstacles.push(finding);
    else environment.report(finding);
  };
  const bean = attempt(report, () => value.bean());
  const resolve = bean && attempt(report, () => readFilterBean(bean, { ...environment, report }, initAs));
  const [cause, ...others] = obstacles;
  if (resolve && !cause) return resolve();
  const declaration = bean ? declare(bean, []) : byName(reference ?? { text: 'inner bean', at: value.at });
  return unresolved(declaration, cause ?? faulty(value), others, environment);
}

/** What keeps webxml from a bean that Spring may well have. */
function isObstacle(finding: Finding): boolean {
  return isError(finding) && finding.code !== 'SPRING_BEAN_INVALID';
}

function faulty({ at }: BeanValue): Finding {
  return error('SPRING_BEAN_INVALID', at, 'its definition has an error', 'Mend that error.');
}

function declare({ name, className, at }: Bean, params: readonly Param[]): ComponentDeclaration {
  return { name, className, params, at };
}

/** Reads all that may fail; only the result adds the bean to the application's classes. */
function readFilterBean(
  bean: Bean,
  environment: CompositeEnvironment,
  initAs: ComponentDeclaration | undefined,
): Resolve {
  const { name, className } = bean;
  if (environment.isReplaced(name.text)) return () => boundFilter(name, environment, initAs);
  const builtIn = environment.isReplaced(className.text) ? undefined : environment.builtInFilter(className.text);
  if (builtIn && className.text === CORS_FILTER) {
    const filter = corsFilterBean(bean, environment);
    return () => Promise.resolve(filter);
  }
  const properties = new Map(
    [...argumentProperties(bean), ...bean.properties].flatMap((property) => spelledOut(property, bean)),
  );
  const texts = [...properties].filter(([, value]) => (builtIn ? !value.isNull : !isCompound(value, environment)));
  const own = texts.map(([text, value]) => ({ name: { text, at: value.at }, value: value.text() }));
  const params = new Map([...own, ...(initAs?.params ?? [])].map((param) => [param.name.text, param]));
  const prepare = builtIn ? undefined : preparing({ ...bean, properties }, environment);
  return async () => {
    if (builtIn) reportUnknown(own, await builtIn(), bean, environment.report);
    return environment.resolveFilter(declare(bean, [...params.values()]), { prepare, initAs });
  };
}

function argumentProperties({ className, arguments: given }: Bean): [string, BeanValue][] {
  const names = className.text === ENCODING_FILTER ? ENCODING_CONSTRUCTORS[given.size - 1] : undefined;
  return [...given].map(([key, value]) => {
    const name = typeof key === 'string' ? names?.find((known) => known === key) : names?.[key];
    if (name === undefined) throw unsupported(value.at, `a constructor argument of ${className.text}`);
    return [name, value];
  });
}

/** The properties of a bean are set in the order written, so a later flag undoes its half of `forceEncoding`. */
function spelledOut([name, value]: [string, BeanValue], { className }: Bean): [string, BeanValue][] {
  const names = className.text === ENCODING_FILTER && name === 'forceEncoding' ? FORCE_FLAGS : [name];
  return names.map((each) => [each, value]);
}

/** An unknown init-param is ignored, but an unknown property keeps Spring from starting. */
function reportUnknown(
  properties: readonly Param[],
  { params }: CompositeDefinition,
  bean: Bean,
  report: Report,
): void {
  for (const { name } of properties) {
    if (Object.hasOwn(params, beanProperty(name.text))) continue;
    report(unknownName(name, bean.className.text, Object.keys(params)).finding);
  }
}
