import type { Extension } from '../../container/plan/extension.js';
import { WEBSOCKET_CODES } from './codes.js';

export const WEBSOCKET_EXTENSION: Extension = {
  name: 'WebSocket endpoints',
  codes: WEBSOCKET_CODES,
  configureEndpoints: async (planned, environment) =>
    (await import('./configure.js')).configureEndpoints(planned, environment),
};
