export { default } from './Probe.mjs';
