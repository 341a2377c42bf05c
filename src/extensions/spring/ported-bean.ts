import type { Awaitable } from '../../core/awaitable.js';
import { quote } from '../../core/printable.js';
import type { InstanceSetup, CompositeEnvironment } from '../../filters/composite.js';
import type { Runtime } from '../../filters/definition.js';
import { GenericFilterBean } from './base-classes.js';
import type { Bean, BeanValue } from './beans/bean.js';
import { BeanFault } from './beans/fault.js';
import { setProperty } from './set-property.js';

type Supply = (runtime: Runtime) => Awaitable<unknown>;

/** Whether a value is anything but text. */
export function isCompound(value: BeanValue, { isReplaced }: CompositeEnvironment): boolean {
  const { reference } = value;
  return reference ? isReplaced(reference.text) || value.element !== undefined : value.element !== undefined;
}

/** Does to an instance of the user's class what Spring does to a bean. Throws a `BeanFault` for a value out of reach. */
export function preparing(
  { name, properties, initMethod }: Pick<Bean, 'name' | 'properties' | 'initMethod'>,
  environment: CompositeEnvironment,
): InstanceSetup['prepare'] {
  const supplies = [...properties].map(([property, value]) => ({ property, supply: supplyOf(value, environment) }));
  return async (instance, runtime) => {
    for (const { property, supply } of supplies) {
      const isSet = setProperty(instance, property, await supply(runtime));
      if (!isSet) throw new Error(`it has no field or setter for the property ${quote(property)}`);
    }
    await startBean(name.text)(instance, runtime);
    if (initMethod) await call(instance, initMethod.text);
  };
}

export function startBean(name: string): (instance: object, runtime: Runtime) => Promise<void> {
  return async (instance, runtime) => {
    if (!(instance instanceof GenericFilterBean)) return;
    instance.setBeanName(name);
    instance.setServletContext(runtime.servletContext);
    await instance.afterPropertiesSet();
    runtime.onDestroy(() => instance.destroy());
  };
}

function call(instance: object, name: string): unknown {
  const method = (instance as Record<string, unknown>)[name];
  if (typeof method !== 'function') throw new Error(`it has no init-method ${quote(name)}`);
  return method.call(instance);
}

/** Text, lists and maps of text, and the beans that are bound by name. No other bean is made. */
function supplyOf(value: BeanValue, environment: CompositeEnvironment): Supply {
  const { reference } = value;
  if (reference && environment.isReplaced(reference.text)) {
    const load = environment.resolveObject({ name: reference, className: reference, params: [], at: reference.at });
    return load ?? (() => null);
  }
  const plain = plainValue(value);
  return () => plain;
}

function plainValue(value: BeanValue): unknown {
  switch (value.element?.name) {
    case undefined:
      return value.text().text;
    case 'null':
      return null;
    case 'list':
    case 'set':
    case 'array':
      return value.list().map((item) => item.text().text);
    case 'map':
    case 'props':
      return new Map(value.map().map(([key, item]) => [key.text, item.text().text]));
    default: {
      const fix = `Give that bean with --bind ${value.reference?.text ?? 'ID'}=MODULE.`;
      throw new BeanFault(
        'SPRING_BEAN_UNSUPPORTED',
        value.at,
        'webxml does not make the beans that a filter uses',
        fix,
      );
    }
  }
}
