import type { Awaitable } from '../../../core/awaitable.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { defineFilter } from '../../define-filter.js';
import type { Chain, DoFilter, FilterDefinition } from '../../definition.js';
import { beanProperty } from '../../params.js';
import { httpStatus, unknownToGuards } from '../values.js';
import { refusalFor, type AddressRules } from './rules.js';
import { BY_ADDRESS, BY_HOST, BY_RANGE, type Subject } from './subjects.js';

export const DENY_STATUS = {
  parse: httpStatus,
  default: '403',
  onlyWith: 'addressDenyStatus',
  doc: 'The status that a refused client gets.',
} as const;

function guard({ name, flawOf }: Subject, rules: AddressRules, status: number): DoFilter {
  function decide(
    client: string,
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: Chain,
  ): Awaitable<void> {
    const refusal = flawOf?.(client) ?? refusalFor(client, rules);
    return refusal ? chain.refuse(request, response, status, refusal) : chain.doFilter(request, response);
  }
  return function doFilter(request, response, chain) {
    const client = name === 'host' ? request.getRemoteHost() : request.getRemoteAddr();
    if (typeof client === 'string') return decide(client, request, response, chain);
    return client.then((host) => decide(host, request, response, chain));
  };
}

function addressFilter(subject: Subject, more: { readonly denyStatus?: typeof DENY_STATUS }): FilterDefinition {
  return defineFilter({
    doc: subject.doc,
    unknownParams: unknownToGuards,
    paramName: beanProperty,
    params: { ...subject.rules, ...more } as Subject['rules'] & { denyStatus: Omit<typeof DENY_STATUS, 'default'> },
    traits: { reads: ['address'], guards: true },
    policies: ({ denyStatus = 403 }, { setting }) => [
      {
        kind: 'address',
        subject: subject.name,
        withPort: false,
        allow: setting('allow'),
        deny: setting('deny'),
        denyStatus,
      },
    ],
    create: ({ allow, deny, denyStatus = 403 }) => guard(subject, { allow, deny }, denyStatus),
  });
}

export const remoteAddrFilter = addressFilter(BY_ADDRESS, { denyStatus: DENY_STATUS });
export const remoteHostFilter = addressFilter(BY_HOST, { denyStatus: DENY_STATUS });
export const remoteCidrFilter = addressFilter(BY_RANGE, {});
