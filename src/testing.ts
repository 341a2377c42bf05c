export type { ParityOptions } from './parity/options.js';
export { parity } from './parity/parity.js';
export type { Answer, Difference, Parity } from './parity/result.js';
