import { andFinally, andThen, type Awaitable } from '../../../core/awaitable.js';
import { warning } from '../../../core/finding.js';
import type { BaseRequest } from '../../../servlet/base.js';
import { baseRequest } from '../../../servlet/unwrap.js';
import { defineFilter } from '../../define-filter.js';
import { beanProperty, flag } from '../../params.js';
import { standsInHost, VALVE_PARAMS } from '../values.js';
import { FORWARDED_ATTRIBUTE, proxyPolicies, proxyTraits, rememberPeer, setLogAttributes } from './common.js';
import { ForwardingReader, type Forwarding } from './forwarding.js';
import { PROXY_PARAMS } from './params.js';

function withHeader(rawHeaders: readonly string[], name: string, value: string | null): string[] {
  const others = rawHeaders.filter((_, index) => rawHeaders[index - (index % 2)]?.toLowerCase() !== name);
  return value === null ? others : [...others, name, value];
}

export const remoteIpValve = defineFilter({
  doc: `Does what \`RemoteIpFilter\` does, for everything after it: later valves, security constraints and the application.
Forwarded addresses are looked up in DNS if the \`<Connector>\` has \`enableLookups="true"\`.`,
  unknownParams: 'ignored',
  paramName: beanProperty,
  params: {
    ...PROXY_PARAMS,
    internalProxies: { ...PROXY_PARAMS.internalProxies, lenient: true },
    trustedProxies: { ...PROXY_PARAMS.trustedProxies, lenient: true },
    httpServerPort: { ...PROXY_PARAMS.httpServerPort, lenient: true },
    httpsServerPort: { ...PROXY_PARAMS.httpsServerPort, lenient: true },
    changeLocalName: { ...PROXY_PARAMS.changeLocalName, doc: 'Accepted, and of no effect, as in Tomcat.' },
    requestAttributesEnabled: flag(true, 'Whether to set the `org.apache.catalina.AccessLog.*` request attributes.'),
    ...VALVE_PARAMS,
  },
  traits: (params) => proxyTraits(params),
  policies: (params, setup) => proxyPolicies(params, setup),

  *validate({ changeLocalName }, { setting }) {
    if (!changeLocalName) return;
    const message = "Tomcat's valve leaves getLocalName as it is, whatever changeLocalName says";
    yield warning('PARAMETER_NO_EFFECT', setting('changeLocalName').at, message, 'Remove it, or use RemoteIpFilter.');
  },

  create(params, { declaration, deployment, tomcat }) {
    const coversErrorPages = standsInHost(declaration, deployment);
    const reader = new ForwardingReader(params, tomcat, tomcat.has('proxyValveTightLists'));
    const marks = tomcat.has('proxyForwardedAttribute');
    const logsName = tomcat.has('proxyHostHeader');
    const looksUp = deployment.server.connector.enableLookups && tomcat.has('proxyLookups');

    function apply(
      request: BaseRequest,
      { address, remainingHops, trustedHops, secure, port, host }: Forwarding,
    ): void {
      const { endpoints } = request;
      if (address !== undefined) {
        endpoints.remoteAddr = address;
        endpoints.remoteHost = looksUp ? undefined : address;
        const withProxies = withHeader(request.rawHeaders, reader.proxiesHeader, trustedHops);
        request.rawHeaders = withHeader(withProxies, reader.addressHeader, remainingHops);
      }
      if (secure !== undefined && port !== undefined) {
        endpoints.secure = secure;
        endpoints.scheme = secure ? 'https' : 'http';
        endpoints.serverPort = port;
        if (params.changeLocalPort && port !== -1) endpoints.localPort = port;
      }
      if (host !== undefined) endpoints.serverName = host;
      if (marks) request.setAttribute(FORWARDED_ATTRIBUTE, true);
    }

    return function invoke(request, response, chain) {
      const base = baseRequest(request);
      const restore = coversErrorPages ? undefined : rememberPeer(base);
      const forwarding = reader.read(request);
      if (forwarding) apply(base, forwarding);
      else chain.note?.(request, reader.whyIgnored(request));
      const lookup = params.requestAttributesEnabled ? setLogAttributes(request, logsName) : undefined;
      const proceed = (): Awaitable<void> => andThen(lookup, () => chain.doFilter(request, response));
      return restore ? andFinally(proceed, restore) : proceed();
    };
  },
});
