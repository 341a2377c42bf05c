import { andThen } from '../../../core/awaitable.js';
import { warning } from '../../../core/finding.js';
import type { TomcatFlag } from '../../../core/tomcat-flags.js';
import type { TomcatVersion } from '../../../core/tomcat-version.js';
import { FORCED_LOGIN_ATTRIBUTE } from '../../../servlet/authenticator.js';
import type { BaseRequest } from '../../../servlet/base.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { baseRequest } from '../../../servlet/unwrap.js';
import { defineFilter } from '../../define-filter.js';
import type { FilterDefinition } from '../../definition.js';
import { beanProperty, flag } from '../../params.js';
import { standsInHost, VALVE_PARAMS } from '../values.js';
import { DENY_STATUS } from './filters.js';
import { refusalFor } from './rules.js';
import { BY_ADDRESS, BY_HOST, BY_RANGE, type Subject } from './subjects.js';

/** Makes a preemptive authenticator ask for a login. Credentials that the client sent are left to it. */
function demandLogin(request: BaseRequest, tomcat: TomcatVersion): void {
  if (tomcat.has('valveForcesLogin')) request.setAttribute(FORCED_LOGIN_ATTRIBUTE, true);
  if (request.getHeader('authorization') === null)
    request.rawHeaders = [...request.rawHeaders, 'authorization', 'invalid'];
}

/** `RemoteCIDRValve` began with `allow` and `deny` alone, so each valve says when it gained the rest. */
function addressValve(subject: Subject, since: { status: TomcatFlag; port: TomcatFlag }): FilterDefinition {
  return defineFilter({
    doc: subject.doc,
    unknownParams: 'ignored',
    paramName: beanProperty,
    params: {
      ...subject.rules,
      denyStatus: { ...DENY_STATUS, onlyWith: since.status, lenient: true },
      addConnectorPort: {
        ...flag(false, 'Whether the rules see `CLIENT;PORT`, with the port on which this server took the request.'),
        onlyWith: since.port,
      },
      invalidAuthenticationWhenDeny: {
        ...flag(
          false,
          'Whether a refused client is asked to log in instead. It needs `preemptiveAuthentication` on the `<Context>`.',
        ),
        onlyWith: since.port,
      },
      usePeerAddress: {
        ...flag(false, "Whether address rules see the connection's own peer, whatever `RemoteIpValve` has found."),
        onlyWith: 'valvePeerAddress',
      },
      ...VALVE_PARAMS,
    },
    traits: ({ usePeerAddress }) => ({
      reads: usePeerAddress && subject.name === 'address' ? [] : ['address'],
      guards: true,
    }),

    *validate({ invalidAuthenticationWhenDeny }, { deployment, setting, tomcat }) {
      if (!invalidAuthenticationWhenDeny) return;
      const { at } = setting('invalidAuthenticationWhenDeny');
      if (!deployment.server.context.preemptiveAuthentication) {
        const message = 'a refused client is not asked to log in, because authentication is not preemptive';
        const fix = 'Set preemptiveAuthentication="true" on the <Context>, or remove the attribute.';
        yield warning('PARAMETER_NO_EFFECT', at, message, fix);
      } else if (tomcat.has('preemptiveByScheme') && !tomcat.has('valveForcesLogin')) {
        const message = `Tomcat ${tomcat.name} admits a refused client without a login, wherever no constraint asks for one`;
        yield warning('PARAMETER_NO_EFFECT', at, message, 'Remove the attribute, or run as --tomcat 10.1.63.');
      }
    },

    policies: ({ addConnectorPort: withPort, denyStatus }, { setting }) => [
      { kind: 'address', subject: subject.name, withPort, allow: setting('allow'), deny: setting('deny'), denyStatus },
    ],

    create(params, { deployment, declaration, tomcat }) {
      const { denyStatus } = params;
      // The valves of the engine and the host stand before the one that writes error pages.
      const hasNoPage = standsInHost(declaration, deployment);
      const answer = hasNoPage ? (response: HttpServletResponse): void => response.setStatus(denyStatus) : undefined;
      const asksForLogin = params.invalidAuthenticationWhenDeny && deployment.server.context.preemptiveAuthentication;
      return function invoke(request, response, chain) {
        const base = baseRequest(request);
        const address = params.usePeerAddress ? base.exchange.remoteAddress : base.getRemoteAddr();
        return andThen(subject.name === 'host' ? base.getRemoteHost() : address, (client) => {
          const port = params.addConnectorPort ? `;${base.exchange.localPort}` : '';
          const refusal = subject.flawOf?.(client) ?? refusalFor(client + port, params);
          if (!refusal) return chain.doFilter(request, response);
          if (!asksForLogin || !base.inContext) return chain.refuse(request, response, denyStatus, refusal, answer);
          demandLogin(base, tomcat);
          return chain.doFilter(request, response);
        });
      };
    },
  });
}

export const remoteAddrValve = addressValve(BY_ADDRESS, { status: 'addressDenyStatus', port: 'valveConnectorPort' });
export const remoteHostValve = addressValve(BY_HOST, { status: 'addressDenyStatus', port: 'valveConnectorPort' });
export const remoteCidrValve = addressValve(BY_RANGE, { status: 'valvePeerAddress', port: 'valvePeerAddress' });
