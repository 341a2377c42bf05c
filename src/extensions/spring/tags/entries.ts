import type { TagLibraryEntry } from '../../../filters/tags/tag-library.js';

export const SPRING_TAG_LIBRARIES: readonly TagLibraryEntry[] = [
  {
    uris: ['http://www.springframework.org/tags'],
    load: async (environment) => ({ tags: await (await import('./general.js')).generalTags(environment) }),
  },
  {
    uris: ['http://www.springframework.org/tags/form'],
    load: async (environment) => ({ tags: await (await import('./form.js')).formTags(environment) }),
  },
  {
    uris: ['http://www.springframework.org/security/tags'],
    load: async () => ({ tags: (await import('./security.js')).SECURITY_TAGS }),
  },
];
