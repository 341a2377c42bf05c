import { FROM_8, FROM_8_5, FROM_9, FROM_10, FROM_10_1, FROM_11, type Flags } from './releases.js';

export const CORS_FLAGS = {
  corsNullOrigin: { doc: 'The origin `null` is well formed.', since: { '7.0': 58, '8.0': 18, ...FROM_8_5 } },
  corsSameOrigin: { doc: 'A same-origin request is not checked.', since: { '7.0': 60, '8.0': 21, ...FROM_8_5 } },
  corsAnyMethod: {
    doc: 'Methods outside RFC 7231, such as PATCH, can be allowed.',
    since: { '7.0': 60, '8.0': 20, ...FROM_8_5 },
  },
  corsMediaTypes: {
    doc: 'The parameters of `Content-Type` do not keep a POST from being simple.',
    since: { '7.0': 60, '8.0': 20, ...FROM_8_5 },
  },
  corsFileOrigin: { doc: 'Any `file://` origin is well formed.', since: { '7.0': 71, '8.0': 37, '8.5': 5, ...FROM_9 } },
  corsVary: {
    doc: 'An admitted cross-origin request gets `Vary: Origin`.',
    since: { '7.0': 79, '8.0': 45, '8.5': 16, ...FROM_9 },
  },
  corsSafeDefaults: {
    doc: 'The defaults are no origins and no credentials, not `*` with credentials, which stops the start.',
    since: { '7.0': 89, '8.0': 53, '8.5': 32, '9.0': 9, ...FROM_10 },
  },
  corsUniformHeaders: {
    doc: 'Preflights and other OPTIONS requests get the same headers, with every allowed method and a full `Vary`.',
    since: { '7.0': 91, '8.5': 33, '9.0': 11, ...FROM_10 },
  },
  corsHeadersForAll: {
    doc: 'A request that is not cross-origin gets the CORS headers too.',
    since: { '7.0': 91, '8.5': 33, '9.0': 11, ...FROM_10 },
    until: { '8.5': 94, '9.0': 81, '10.1': 14, ...FROM_11 },
  },
  corsExactSameOrigin: {
    doc: 'The same-origin test minds letter case, and accepts a default port that is written out.',
    since: { '7.0': 99, '8.5': 50, '9.0': 30, ...FROM_10 },
  },
  corsUntypedPost: {
    doc: 'A cross-origin POST without `Content-Type` is simple, and not refused.',
    since: { '9.0': 92, '10.1': 27, ...FROM_11 },
  },
} as const satisfies Flags;

export const CSRF_FLAGS = {
  csrfDenyStatus: { doc: '`CsrfPreventionFilter` has `denyStatus`.', since: { '7.0': 33, ...FROM_8 } },
  csrfNonceAttribute: {
    doc: 'The nonce is offered as a request attribute.',
    since: { '7.0': 98, '8.5': 48, '9.0': 29, ...FROM_10 },
  },
  csrfParameterName: {
    doc: '`CsrfPreventionFilter` has `nonceRequestParameterName`.',
    since: { '8.5': 50, '9.0': 30, ...FROM_10 },
  },
  csrfExemptions: {
    doc: '`CsrfPreventionFilter` has `enforce` and `noNonceURLPatterns`, and static files need no nonce.',
    since: { '8.5': 99, '9.0': 86, '10.1': 19, ...FROM_11 },
  },
  csrfSingleNonce: { doc: 'Encoding a URL again replaces its nonce.', since: { '9.0': 114, '10.1': 51, '11.0': 16 } },
  csrfOwnUrlsOnly: {
    doc: 'No nonce is added to a URL outside the application.',
    since: { '9.0': 119, '10.1': 56, '11.0': 23 },
  },
  csrfNormalisedUrls: {
    doc: 'Whether a link leads into the application is judged on its normalised path, by whole segments.',
    since: { '9.0': 122, '10.1': 60, '11.0': 26 },
  },
} as const satisfies Flags;

export const ADDRESS_FLAGS = {
  unknownParamsFatal: {
    doc: 'The CSRF, RemoteAddr and RemoteHost filters refuse to start on a parameter that they do not know.',
    since: { '7.0': 23, ...FROM_8 },
  },
  addressDenyStatus: {
    doc: 'The RemoteAddr and RemoteHost filters and valves have `denyStatus`.',
    since: { '7.0': 23, ...FROM_8 },
  },
  valveConnectorPort: {
    doc: 'The RemoteAddr and RemoteHost valves have `addConnectorPort` and `invalidAuthenticationWhenDeny`.',
    since: { '7.0': 58, '8.0': 16, ...FROM_8_5 },
  },
  valvePeerAddress: {
    doc: 'Address valves have `usePeerAddress`, and `RemoteCIDRValve` has ports and all the attributes of `RemoteAddrValve`.',
    since: { '8.5': 62, '9.0': 42, '10.0': 1, ...FROM_10_1 },
  },
  valveForcesLogin: {
    doc: '`invalidAuthenticationWhenDeny` asks for a login even where no constraint does.',
    since: { '9.0': 125, '10.1': 63, '11.0': 30 },
  },
} as const satisfies Flags;
