import { andThen } from '../../core/awaitable.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { HttpServletRequestWrapper } from '../../servlet/request-wrapper.js';
import { InvalidValue } from '../../filters/params.js';
import { defineSpringFilter } from './bean-properties.js';
import { oncePerRequest } from './once-per-request.js';

const HIDDEN_METHODS = new Set(['PUT', 'DELETE', 'PATCH']);

class RequestWithMethod extends HttpServletRequestWrapper {
  readonly #method: string;

  constructor(request: HttpServletRequest, method: string) {
    super(request);
    this.#method = method;
  }

  override getMethod(): string {
    return this.#method;
  }
}

function parameterName(text: string): string {
  if (text.trim() === '') throw new InvalidValue('the name is empty', 'Give a name, or remove it to use _method.');
  return text;
}

export const hiddenHttpMethod = defineSpringFilter(
  {
    doc:
      'Lets a POST stand for PUT, DELETE or PATCH by naming one in a parameter, in any letter case; before Spring 4.3, for any method. It reads the ' +
      'form, so an encoding filter must run before it. Security constraints still see a POST.',
    params: { methodParam: { parse: parameterName, default: '_method', doc: 'The parameter that names the method.' } },
  },
  (spring) => ({
    traits: { reads: ['encoding', 'parameters'], sets: ['method'] },
    policies(_, { setting }) {
      const { parameter: rule, value, at } = setting('methodParam');
      const headers = { 'Content-Type': 'application/x-www-form-urlencoded' };
      const bodies = ['DELETE', 'put', 'GET'].map((method) => `${encodeURIComponent(value)}=${method}`);
      return [{ kind: 'samples', samples: bodies.map((body) => ({ rule, at, method: 'POST', headers, body })) }];
    },
    create: ({ methodParam }, { declaration }) =>
      oncePerRequest(declaration.name.text, function doFilter(request, response, chain) {
        if (request.getMethod() !== 'POST') return chain.doFilter(request, response);
        return andThen(request.getParameter(methodParam), (named) => {
          const method = named?.toUpperCase() ?? '';
          const isTaken = spring.has('hiddenMethodsLimited') ? HIDDEN_METHODS.has(method) : method !== '';
          return chain.doFilter(isTaken ? new RequestWithMethod(request, method) : request, response);
        });
      }),
  }),
);
