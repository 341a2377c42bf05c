export * from './extensions/api/index.js';
