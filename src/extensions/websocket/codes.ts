export const WEBSOCKET_CODES = {
  ENDPOINT_UNPORTED: 'A WebSocket endpoint has no port, so it accepts no connection on Node.',
  ENDPOINT_CONFIG_UNPORTED:
    'A `ServerApplicationConfig` has no port. It decides which endpoints are deployed, so none can run without it.',
  ENDPOINT_INVALID: 'A WebSocket endpoint cannot be deployed, for the reason that is given.',
  HANDSHAKE_INVALID: 'A request to a WebSocket endpoint is not a handshake that can be accepted.',
  HANDSHAKE_ORIGIN_REFUSED: "The `checkOrigin` of an endpoint's configurator refused the `Origin` of a handshake.",
} as const;
