import { messageOf, quote } from '../../core/printable.js';
import { javaTrim } from '../../java/strings.js';
import { ServletException } from '../../servlet/exceptions.js';
import { beanProperty } from '../../filters/params.js';
import { springBoolean } from './bean-properties.js';
import { tokens } from './tokens.js';

/**
 * Sets a property of a ported class as Spring would, and says whether the class has it.
 * JavaScript keeps no types, so text is converted to the type of the value that the field has.
 */
export function setProperty(instance: object, written: string, value: unknown): boolean {
  const members = instance as Record<string, unknown>;
  const name = beanProperty(written);
  const setter = members[`set${name.charAt(0).toUpperCase()}${name.slice(1)}`];
  const current = members[name];
  const isField = name in instance && !(name in Object.prototype) && typeof current !== 'function';
  if (typeof setter !== 'function' && !isField) return false;
  try {
    const converted = typeof value === 'string' ? convert(value, current) : value;
    if (typeof setter === 'function') setter.call(instance, converted);
    else members[name] = converted;
    return true;
  } catch (thrown) {
    throw new ServletException(`the property ${name} cannot be set: ${messageOf(thrown)}`, thrown);
  }
}

function convert(text: string, like: unknown): unknown {
  if (typeof like === 'boolean') return springBoolean(text);
  if (Array.isArray(like)) return tokens(text);
  if (typeof like !== 'number') return text;
  if (javaTrim(text) === '' || Number.isNaN(Number(text))) throw new Error(`${quote(text)} is no number`);
  return Number(text);
}
