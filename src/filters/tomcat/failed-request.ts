import type { Awaitable } from '../../core/awaitable.js';
import type { Reason } from '../../core/refusal.js';
import type { ConnectorSettings } from '../../descriptor/server-model.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import {
  PARSE_FAILED_ATTRIBUTE,
  PARSE_FAILED_REASON_ATTRIBUTE,
  type ParseFailure,
} from '../../servlet/parse-failure.js';
import { defineFilter } from '../define-filter.js';
import type { Chain } from '../definition.js';

const STATUSES: Partial<Record<ParseFailure, number>> = { IO_ERROR: 500, POST_TOO_LARGE: 413 };
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };

function describe(failure: ParseFailure, connector: ConnectorSettings): Omit<Reason, 'code'> {
  switch (failure) {
    case 'NO_NAME':
      return { message: 'a parameter has a value and no name', fix: 'Have the client leave out "=value" pairs.' };
    case 'URL_DECODING':
      return { message: 'a parameter has a malformed % escape', fix: 'Have the client send a literal "%" as "%25".' };
    case 'TOO_MANY_PARAMETERS':
      return {
        parameter: 'maxParameterCount',
        message: `there are more than ${connector.maxParameterCount} parameters`,
        fix: 'Send fewer, or raise maxParameterCount on the <Connector>.',
      };
    case 'POST_TOO_LARGE':
      return {
        parameter: 'maxPostSize',
        message: 'the body, or a part of it, is past a limit',
        fix: `Send less, or raise maxPostSize (${connector.maxPostSize} bytes) or maxPartCount (${connector.maxPartCount}) on the <Connector>, or the limits of <multipart-config>.`,
      };
    case 'MULTIPART_CONFIG_INVALID':
      return { message: 'the upload has nowhere to go', fix: 'Give <multipart-config> a <location> that exists.' };
    case 'INVALID_CONTENT_TYPE':
      return {
        message: 'the Content-Type does not describe an upload',
        fix: 'Send multipart/form-data with a boundary.',
      };
    default:
      return {
        message: 'the body could not be read to its end',
        fix: 'Have the client send a whole, well-formed body.',
      };
  }
}

export const failedRequestFilter = defineFilter({
  doc: `Reads the parameters, and refuses the request if any had to be dropped: 413 for a body that is too large, 500 for
one that cannot be read, and otherwise 400. Reading fixes the encoding, so map it after any filter that sets one.`,
  unknownParams: 'fatal',
  params: {},
  traits: { reads: ['parameters', 'encoding'], guards: true, obeysReportOnly: true },

  policies: (_, { declaration: { at } }) => [
    {
      kind: 'samples',
      samples: [
        { rule: 'a well-formed form', at, method: 'POST', headers: FORM, body: 'a=1&&b' },
        { rule: 'a malformed escape', at, method: 'POST', headers: FORM, body: 'a=%zz' },
        { rule: 'a parameter without a name', at, method: 'POST', headers: FORM, body: '=1' },
      ],
    },
  ],

  create(_, { deployment, tomcat }) {
    const statuses = tomcat.has('failedRequestStatuses') ? STATUSES : {};

    function decide(request: HttpServletRequest, response: HttpServletResponse, chain: Chain): Awaitable<void> {
      if (request.getAttribute(PARSE_FAILED_ATTRIBUTE) == null) return chain.doFilter(request, response);
      const failure = request.getAttribute(PARSE_FAILED_REASON_ATTRIBUTE) as ParseFailure;
      return chain.refuse(request, response, statuses[failure] ?? 400, {
        code: 'REQUEST_PARAMETERS_DROPPED',
        value: failure,
        ...describe(failure, deployment.server.connector),
      });
    }

    return function doFilter(request, response, chain) {
      const read = request.getParameter('none');
      return read instanceof Promise
        ? read.then(() => decide(request, response, chain))
        : decide(request, response, chain);
    };
  },
});
