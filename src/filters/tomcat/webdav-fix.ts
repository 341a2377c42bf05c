import { defineFilter } from '../define-filter.js';

const MINI_REDIRECTOR = 'Microsoft-WebDAV-MiniRedir';
/** A redirect does not help this version. */
const WINDOWS_SERVER_2003 = `${MINI_REDIRECTOR}/5.2.3790`;

export const webdavFixFilter = defineFilter({
  doc: `Redirects Windows' WebDAV client, by its \`User-Agent\`, to the same path with the port written out, which made old
versions of Windows change to a client that works.`,
  unknownParams: 'ignored',
  params: {},
  traits: { reads: ['scheme', 'host'], guards: true },

  policies: (_, { declaration: { at } }) => [
    {
      kind: 'samples',
      samples: [{ rule: "Windows' WebDAV client", at, method: 'GET', headers: { 'User-Agent': MINI_REDIRECTOR } }],
    },
  ],

  create() {
    return function doFilter(request, response, chain) {
      const agent = request.getHeader('user-agent') ?? '';
      if (!agent.startsWith(MINI_REDIRECTOR) || agent.startsWith(WINDOWS_SERVER_2003))
        return chain.doFilter(request, response);
      const server = `${request.getScheme()}://${request.getServerName()}:${request.getServerPort()}`;
      return response.sendRedirect(server + request.getRequestURI());
    };
  },
});
