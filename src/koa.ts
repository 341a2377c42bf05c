export type { ServletView } from './container/node/servlet-view.js';
export { filters, type Middleware } from './hosts/middleware/koa.js';
