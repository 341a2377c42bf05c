import type { TagLibraryEntry } from '../../../filters/tags/tag-library.js';

/** Under these, the tags evaluate `${…}` themselves. */
export const JSTL_1_0_URIS = ['http://java.sun.com/jstl/core', 'http://java.sun.com/jstl/fmt'];

function urisOf(name: string): string[] {
  const since12 = [`jakarta.tags.${name}`, `http://java.sun.com/jsp/jstl/${name}`];
  return name === 'functions'
    ? since12
    : [...since12, `http://java.sun.com/jstl/${name}`, `http://java.sun.com/jstl/${name}_rt`];
}

export const JSTL_ENTRIES: readonly TagLibraryEntry[] = [
  { uris: urisOf('core'), load: async () => ({ tags: (await import('./core.js')).CORE_TAGS }) },
  {
    uris: urisOf('fmt'),
    load: async (environment) => ({ tags: (await import('./fmt.js')).formattingTags(environment) }),
  },
  { uris: urisOf('functions'), load: async () => ({ functions: (await import('./functions.js')).FUNCTIONS }) },
];
