// `jsp:useBean` and `jsp:setProperty`.
import { quote } from '../../../core/printable.js';
import { coerce } from '../../../filters/tags/coercion.js';
import type { NamedClass } from '../../../filters/tags/java-members.js';
import { set, setterOf, type Setter } from '../../../filters/tags/members.js';
import { InstantiationException } from '../../../java/library/lang/exceptions.js';
import type { PageContext } from '../../../servlet/jsp/page-context.js';
import { JasperException } from './failures.js';

/** Whether the bean had to be made. */
export function useBean(page: PageContext, id: string, scope: number, type: NamedClass | null): boolean {
  const found = page.getAttribute(id, scope);
  if (found !== null) {
    type?.requireInstance(found);
    return false;
  }
  if (!type) throw new InstantiationException(`bean ${id} not found within scope`);
  page.setAttribute(id, type.newInstance(), scope);
  return true;
}

export function bean(page: PageContext, name: string): unknown {
  const found = page.findAttribute(name);
  if (found === null) throw new JasperException(`there is no bean ${quote(name)}`);
  return found;
}

function requireSetter(target: unknown, property: string): Setter {
  const setter = setterOf(target, property);
  if (!setter) throw new JasperException(`the bean has no property ${quote(property)} that can be set`);
  return setter;
}

/** A checkbox sends `on`. */
function converted(text: string, type: string | undefined): unknown {
  if (type === 'boolean' || type === 'java.lang.Boolean') return /^(?:on|true)$/i.test(text);
  try {
    return type === undefined ? text : coerce(text, type);
  } catch (thrown) {
    throw new JasperException(`${quote(text)} cannot be converted to ${type}`, thrown);
  }
}

export function setFromText(target: unknown, property: string, text: string): void {
  const setter = requireSetter(target, property);
  setter.set(converted(text, setter.type));
}

export function setFromValue(target: unknown, property: string, value: unknown): void {
  requireSetter(target, property);
  set(target, property, value);
}

/** A parameter that is absent or empty leaves the property as it is. */
function setFromTexts({ type, set: store }: Setter, texts: readonly string[] = []): void {
  const [first = ''] = texts;
  if (type?.endsWith('[]') && texts.length > 0) store(texts.map((text) => converted(text, type.slice(0, -2))));
  else if (first !== '') store(converted(first, type));
}

export function setFromParameter(target: unknown, property: string, texts: readonly string[] | undefined): void {
  setFromTexts(requireSetter(target, property), texts);
}

export function setFromAllParameters(target: unknown, parameters: ReadonlyMap<string, readonly string[]>): void {
  for (const [name, texts] of parameters) {
    const setter = setterOf(target, name);
    if (setter) setFromTexts(setter, texts);
  }
}
