import type { DoFilter } from '../../../../filters/definition.js';
import type { Generation } from '../generation.js';
import { firstMatch, withQuery } from '../matchers.js';
import type { ChannelRule } from '../model.js';
import { originAs, redirect, type PortMappings } from '../redirects.js';

export function channel(
  rules: readonly ChannelRule[],
  ports: PortMappings,
  { doublesContextPath }: Generation,
): DoFilter {
  return function requireChannel(request, response, chain) {
    const rule = firstMatch(rules, request);
    if (!rule || rule.channel === 'any' || request.isSecure() === (rule.channel === 'https')) {
      return chain.doFilter(request, response);
    }
    // With no mapping for the port, Spring redirects to the same URL, and the browser goes round in a circle.
    const origin = originAs(rule.channel, request, ports);
    const url = (origin ?? '') + withQuery(request.getRequestURI(), request.getQueryString());
    const reason = {
      code: 'SPRING_CHANNEL_REQUIRED',
      parameter: 'requires-channel',
      value: request.getScheme(),
      message: `${rule.matcher.description} requires ${rule.channel}`,
      fix: origin
        ? 'Follow the redirect. Behind a proxy that ends TLS, let RemoteIpFilter tell the scheme first.'
        : `Add a port mapping for ${request.getServerPort()}: without one, the redirect leads back here.`,
      at: rule.at,
    } as const;
    return chain.refuse(request, response, 302, reason, () =>
      doublesContextPath ? redirect(request, response, url) : response.sendRedirect(response.encodeRedirectURL(url)),
    );
  };
}
