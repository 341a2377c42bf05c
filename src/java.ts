// `webxml/java`, which the code that `webxml port` writes imports.
export * from './servlet/java/index.js';
export * from './extensions/spring/translated-filters.js';
