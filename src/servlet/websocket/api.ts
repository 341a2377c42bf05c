// What `webxml/java` exports of Jakarta WebSocket.
export { scannedClass, webSocketClass } from './class-details.js';
export * from './close-reason.js';
export {
  Configurator,
  Endpoint,
  EndpointConfigBuilder,
  ServerApplicationConfig,
  ServerContainer,
  ServerEndpointConfig,
} from './endpoint-config.js';
export * from './exceptions.js';
export * from './types.js';
