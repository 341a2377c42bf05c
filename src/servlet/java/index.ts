// All that translated code imports: the JDK's classes, the helpers for Java's operators, and the Servlet and JSP API.
export * from '../../java/compiler/runtime.js';
export * from '../../java/library/index.js';
export * from '../jsp/api.js';
export * from '../websocket/api.js';
export * from './api.js';
export * from './bodies.js';
