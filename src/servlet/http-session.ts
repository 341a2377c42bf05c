export type { HttpSession } from './http-request.js';
