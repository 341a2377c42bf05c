import { andThen } from '../../core/awaitable.js';
import { defineFilter } from '../define-filter.js';

export const sessionInitializerFilter = defineFilter({
  doc: 'Gives each request a session, if it has none.',
  unknownParams: 'ignored',
  params: {},
  traits: { usesSession: true },
  policies: () => [{ kind: 'headers', names: ['Set-Cookie'] }],

  create() {
    return function doFilter(request, response, chain) {
      return andThen(request.getSession(true), () => chain.doFilter(request, response));
    };
  },
});
