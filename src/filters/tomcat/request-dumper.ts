import { InvalidParameterException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { defineFilter } from '../define-filter.js';
import { MASK, maskText, maskValue } from './masking.js';

type Field = readonly [name: string, value: string | number | boolean | null];

function headerFields(message: HttpServletRequest | HttpServletResponse): Field[] {
  return [...new Set(message.getHeaderNames())].flatMap((name) =>
    message.getHeaders(name).map((value): Field => ['header', `${name}=${maskValue(name, value)}`]),
  );
}

/** Where reading malformed parameters throws, that is left for the application to meet. */
async function parameterFields(request: HttpServletRequest): Promise<Field[]> {
  try {
    const parameters = [...(await request.getParameterMap())];
    return parameters.map(([name, values]) => ['parameter', `${name}=${maskValue(name, values.join(', '))}`]);
  } catch (thrown) {
    if (thrown instanceof InvalidParameterException) return [['parameters', 'invalid']];
    throw thrown;
  }
}

async function requestFields(request: HttpServletRequest): Promise<Field[]> {
  const encoding = request.getCharacterEncoding();
  const parameters = await parameterFields(request);
  const query = request.getQueryString();
  return [
    ['requestURI', maskText(request.getRequestURI())],
    ['authType', request.getAuthType()],
    ['characterEncoding', encoding],
    ['contentLength', request.getContentLengthLong()],
    ['contentType', request.getContentType()],
    ['contextPath', request.getContextPath()],
    ...(request.getCookies() ?? []).map((cookie): Field => ['cookie', `${cookie.getName()}=${MASK}`]),
    ...headerFields(request),
    ['locale', request.getLocale()],
    ['method', request.getMethod()],
    ...parameters,
    ['pathInfo', request.getPathInfo()],
    ['protocol', request.getProtocol()],
    ['queryString', query && maskText(query)],
    ['remoteAddr', request.getRemoteAddr()],
    ['remoteHost', await request.getRemoteHost()],
    ['remoteUser', request.getRemoteUser()],
    ['requestedSessionId', request.getRequestedSessionId() && MASK],
    ['scheme', request.getScheme()],
    ['serverName', request.getServerName()],
    ['serverPort', request.getServerPort()],
    ['servletPath', request.getServletPath()],
    ['isSecure', request.isSecure()],
  ];
}

function responseFields(request: HttpServletRequest, response: HttpServletResponse): Field[] {
  return [
    ['authType', request.getAuthType()],
    ['contentType', response.getContentType()],
    ...headerFields(response),
    ['remoteUser', request.getRemoteUser()],
    ['status', response.getStatus()],
  ];
}

export const requestDumperFilter = defineFilter({
  doc: `Logs each request and its response, a field an entry, after the request's number. Cookies, session ids, nonces and
values whose name suggests a credential are masked. It reads the parameters, so map it after any filter that sets an
encoding.`,
  unknownParams: 'ignored',
  params: {},
  traits: { observes: true, reads: ['parameters', 'encoding'] },

  create(_, { declaration }, { log }) {
    function dump(request: HttpServletRequest, fields: readonly Field[]): void {
      const prefix = `${declaration.name.text} #${request.getRequestId()}`;
      for (const [name, value] of fields) log({ level: 'info', message: `${prefix} ${name}=${value}` });
    }

    return async function doFilter(request, response, chain) {
      dump(request, await requestFields(request));
      await chain.doFilter(request, response);
      dump(request, responseFields(request, response));
    };
  },
});
