import { baseRequest } from '../../../servlet/unwrap.js';
import { defineFilter } from '../../define-filter.js';
import { flag } from '../../params.js';
import { FORWARDED_ATTRIBUTE, proxyPolicies, proxyTraits, setLogAttributes } from './common.js';
import { ForwardedRequest, type ForwardedSettings } from './forwarded-request.js';
import { ForwardingReader } from './forwarding.js';
import { PROXY_PARAMS } from './params.js';

export const remoteIpFilter = defineFilter({
  doc: `Shows later filters and the servlet the client's address, scheme, host and port, as a proxy has forwarded them. The
headers count only if the peer is a listed proxy. Addresses are read from right to left, and the first that is no listed
proxy is the client's. Security constraints and valves run earlier and see the proxy; for them, use \`RemoteIpValve\`.

It sets the request attributes \`org.apache.tomcat.request.forwarded\`, \`org.apache.tomcat.remoteAddr\` and
\`org.apache.catalina.AccessLog.*\` (\`RemoteAddr\`, \`RemoteHost\`, \`Protocol\`, \`ServerName\`, \`ServerPort\`).`,
  unknownParams: 'ignored',
  params: {
    ...PROXY_PARAMS,
    enableLookups: {
      ...flag(false, 'Whether `getRemoteHost` looks up the forwarded address in DNS.'),
      onlyWith: 'proxyLookups',
    },
  },
  traits: (params) => proxyTraits(params),
  policies: (params, setup) => proxyPolicies(params, setup),

  create(params, { tomcat }, { avoidsLookups }) {
    const reader = new ForwardingReader(params, tomcat, tomcat.has('proxyFilterTightLists'));
    const marks = tomcat.has('proxyForwardedAttribute');
    const logsName = tomcat.has('proxyHostHeader');
    const settings: ForwardedSettings = {
      ...params,
      enableLookups: params.enableLookups && !avoidsLookups,
      addressHeader: reader.addressHeader,
      proxiesHeader: reader.proxiesHeader,
    };
    const securesCookie = tomcat.has('proxySecureCookie');

    return function doFilter(request, response, chain) {
      const forwarding = reader.read(request);
      if (!forwarding) {
        chain.note?.(request, reader.whyIgnored(request));
        return chain.doFilter(request, response);
      }
      const { address, secure, host } = forwarding;
      // The session cookie is made by the request under the wrapper, so that one has to know too.
      if (secure !== undefined && securesCookie) baseRequest(request).endpoints.secure = secure;
      const forwarded =
        (address ?? secure ?? host) === undefined ? request : new ForwardedRequest(request, forwarding, settings);
      if (marks) request.setAttribute(FORWARDED_ATTRIBUTE, true);
      const lookup = setLogAttributes(forwarded, logsName);
      return lookup ? lookup.then(() => chain.doFilter(forwarded, response)) : chain.doFilter(forwarded, response);
    };
  },
});
