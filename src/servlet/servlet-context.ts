export type { RequestDispatcher, ServletContext } from './http-request.js';
