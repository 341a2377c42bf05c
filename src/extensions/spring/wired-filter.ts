// Hands a bean to the extension that knows its class, with all that it refers to.
import type { Finding } from '../../core/finding.js';
import type { Located } from '../../core/position.js';
import type { CompositeEnvironment, CompositeFilter } from '../../filters/composite.js';
import type { WiredObject, WiredValue } from '../../filters/wired-object.js';
import type { Bean, BeanValue } from './beans/bean.js';
import type { BeanContext } from './beans/context.js';
import { attempt } from './beans/fault.js';

/** Beans may refer to one another in a circle. */
const DEEPEST = 6;

/** Nothing for a bean of any other class. */
export async function wiredFilter(
  target: Located,
  context: BeanContext,
  environment: CompositeEnvironment,
): Promise<{ configured: CompositeFilter | undefined } | undefined> {
  const bean = attempt(
    () => undefined,
    () => context.ref(target).bean(),
  );
  if (!bean || environment.isReplaced(bean.className.text)) return undefined;
  const definition = await environment.builtInFilter(bean.className.text)?.();
  if (!definition?.configureWired) return undefined;
  const find = (name: string): WiredValue | undefined =>
    context.has(name) ? wiredValue(context.ref({ text: name, at: target.at }), 1) : undefined;
  return { configured: await definition.configureWired(wiredObject(bean, 0), find, environment) };
}

function wiredObject({ name, className, arguments: given, properties }: Bean, depth: number): WiredObject {
  return {
    name,
    className,
    arguments: [...given.values()].map((value) => wiredValue(value, depth + 1)),
    properties: new Map([...properties].map(([property, value]) => [property, wiredValue(value, depth + 1)])),
  };
}

function wiredValue(value: BeanValue, depth: number): WiredValue {
  const { at } = value;
  let fault: Finding | undefined;
  const read = <T>(part: () => T): T | undefined => attempt((finding) => (fault = finding), part);
  const wired = depth > DEEPEST ? undefined : read(() => knownValue(value, depth));
  return (
    wired ?? {
      kind: 'unknown',
      at,
      reason: fault?.message ?? 'it is nested too deep',
      reference: read(() => value.reference),
    }
  );
}

function knownValue(value: BeanValue, depth: number): WiredValue {
  const { at, element } = value;
  if (value.isNull) return { kind: 'null', at };
  if (!element || element.name === 'value') return { kind: 'text', ...value.text() };
  if (['list', 'set', 'array'].includes(element.name))
    return { kind: 'list', at, items: value.list().map((item) => wiredValue(item, depth + 1)) };
  if (element.name !== 'map' && element.name !== 'props')
    return { kind: 'object', at, object: wiredObject(value.bean(), depth) };
  return { kind: 'map', at, entries: value.map().map(([key, item]) => [key, wiredValue(item, depth + 1)]) };
}
