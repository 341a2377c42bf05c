export type { ServletView } from './container/node/servlet-view.js';
export { plugin as default, type PluginOptions } from './hosts/middleware/fastify.js';
