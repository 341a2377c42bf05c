import type { Extension } from '../container/plan/extension.js';
import type { ExtensionDefinition } from '../extensions/api/define.js';

/** An extension that is written against `webxml/extension`, in the form that the container takes. */
export function fromDefinition({ name, filters, listeners, codes }: ExtensionDefinition): Extension {
  const entries = filters.map((filter) => ({
    kind: filter.kind ?? 'filter',
    classNames: filter.classNames,
    load: 'load' in filter ? filter.load : () => Promise.resolve(filter),
  }));
  return { name, filters: entries, listeners, codes };
}
