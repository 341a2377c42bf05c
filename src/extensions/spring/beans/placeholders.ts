import type { Located } from '../../../core/position.js';
import { quote } from '../../../core/printable.js';
import { BeanFault, invalid } from './fault.js';

export type Properties = (name: string) => string | undefined;

/** Stops properties that refer to themselves, or that double at each step. */
const MOST_REPLACEMENTS = 1000;

/** Replaces `${name}` and `${name:default}`, in names, values and defaults too. Throws if one has no value. */
export function fillPlaceholders({ text: written, at }: Located, properties: Properties): Located {
  let replacements = 0;

  function fill(text: string): string {
    const start = text.indexOf('${');
    const end = start < 0 ? -1 : outsideBraces(text, '}', start + 2);
    return end < 0 ? text : text.slice(0, start) + valueOf(text.slice(start + 2, end)) + fill(text.slice(end + 1));
  }

  function valueOf(placeholder: string): string {
    if (++replacements > MOST_REPLACEMENTS) {
      throw invalid(at, `the placeholders of ${quote(written)} do not end`, 'Let no property refer to itself.');
    }
    const colon = outsideBraces(placeholder, ':', 0);
    const name = fill(colon < 0 ? placeholder : placeholder.slice(0, colon));
    const value = properties(name) ?? (colon < 0 ? undefined : placeholder.slice(colon + 1));
    if (value !== undefined) return fill(value);
    const fix = `Give it with -D ${name}=VALUE, or in a file of <context:property-placeholder>.`;
    throw new BeanFault('SPRING_PLACEHOLDER_UNRESOLVED', at, `the property ${quote(name)} has no value`, fix);
  }

  return { text: fill(written), at };
}

function outsideBraces(text: string, wanted: string, from: number): number {
  let depth = 0;
  for (let index = from; index < text.length; index++) {
    if (depth === 0 && text[index] === wanted) return index;
    if (text[index] === '{') depth++;
    if (text[index] === '}') depth--;
  }
  return -1;
}
