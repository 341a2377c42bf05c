import { andThen, type Awaitable } from '../../../core/awaitable.js';
import type { BaseRequest } from '../../../servlet/base.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { FilterSetup } from '../../define-filter.js';
import type { Traits } from '../../definition.js';
import type { Policy } from '../../policy.js';
import type { PROXY_PARAMS, ProxyParams } from './params.js';

export const FORWARDED_ATTRIBUTE = 'org.apache.tomcat.request.forwarded';

/** Where an access log finds the client as the application saw it. */
export const LOG_ATTRIBUTES = {
  address: 'org.apache.catalina.AccessLog.RemoteAddr',
  host: 'org.apache.catalina.AccessLog.RemoteHost',
  protocol: 'org.apache.catalina.AccessLog.Protocol',
  serverName: 'org.apache.catalina.AccessLog.ServerName',
  serverPort: 'org.apache.catalina.AccessLog.ServerPort',
} as const;

export function setLogAttributes(request: HttpServletRequest, withServerName: boolean): Awaitable<void> {
  request.setAttribute(LOG_ATTRIBUTES.address, request.getRemoteAddr());
  request.setAttribute('org.apache.tomcat.remoteAddr', request.getRemoteAddr());
  request.setAttribute(LOG_ATTRIBUTES.protocol, request.getProtocol());
  if (withServerName) request.setAttribute(LOG_ATTRIBUTES.serverName, request.getServerName());
  request.setAttribute(LOG_ATTRIBUTES.serverPort, request.getServerPort());
  return andThen(request.getRemoteHost(), (host) => request.setAttribute(LOG_ATTRIBUTES.host, host));
}

/** Gives a function that undoes whatever `RemoteIpValve` does to the request from now on. */
export function rememberPeer(request: BaseRequest): () => void {
  const { rawHeaders } = request;
  const endpoints = { ...request.endpoints };
  return () => {
    Object.assign(request.endpoints, endpoints);
    request.rawHeaders = rawHeaders;
  };
}

export function proxyTraits({ protocolHeader, hostHeader }: ProxyParams): Traits {
  return {
    sets: ['address', ...(protocolHeader ? (['scheme'] as const) : []), ...(hostHeader ? (['host'] as const) : [])],
  };
}

export function proxyPolicies(
  params: ProxyParams,
  { setting }: Pick<FilterSetup<typeof PROXY_PARAMS>, 'setting'>,
): Policy[] {
  return [
    {
      kind: 'proxy',
      internalProxies: setting('internalProxies'),
      trustedProxies: setting('trustedProxies'),
      headers: {
        address: params.remoteIpHeader,
        proxies: params.proxiesHeader,
        protocol: params.protocolHeader,
        host: params.hostHeader,
        port: params.portHeader,
      },
      httpsValue: params.protocolHeaderHttpsValue,
    },
  ];
}
