// `webxml/java`, which the code that `webxml port` writes imports.
export * from './servlet/java/index.js';
