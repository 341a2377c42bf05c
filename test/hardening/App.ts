// The servlet of the servers that are put under strain. The last segment of the path chooses what it does.
import { setTimeout as sleep } from 'node:timers/promises';

const MEBIBYTE = Buffer.alloc(1024 * 1024, 'x');
const { promise: signalled, resolve: onSignal } = deferred();
process.once('SIGUSR2', onSignal);

function deferred() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

const actions = {
  ok: () => 'ok',
  pid: () => process.pid,
  secure: (request) => [request.isSecure(), request.getScheme()],
  user: (request) => request.getRemoteUser(),
  entry: (_request, response) => response.encodeURL('/csrf/ok'),
  cookies: (request) => request.getCookies().map((cookie) => [cookie.getName(), cookie.getValue()]),
  headers: (request) => request.getHeaderNames().map((name) => [name, request.getHeader(name)]),
  parameters: async (request) => [...(await request.getParameterMap())],
  parts: async (request) => (await request.getParts()).map((part) => [part.getName(), part.getSize()]),
  sleep: async (request) => sleep(Number(await request.getParameter('ms')), 'slept'),

  async visit(request) {
    const session = await request.getSession();
    session.setAttribute('visits', (session.getAttribute('visits') ?? 0) + 1);
    return session.getAttribute('visits');
  },
  async count(request) {
    let bytes = 0;
    for await (const chunk of request.getInputStream()) bytes += chunk.length;
    return bytes;
  },
  async endless(_request, response) {
    try {
      for (;;) await response.getOutputStream().write(MEBIBYTE);
    } finally {
      console.log('endless: ended');
    }
  },
  /** More than any socket's buffers hold, and handed over at once. */
  large(_request, response) {
    response.setBufferSize(64 * MEBIBYTE.length);
    return 'x'.repeat(32 * MEBIBYTE.length);
  },
  async held() {
    console.log('held: waiting');
    await signalled;
    return 'released';
  },
  async keep(request) {
    await request.getParts();
    console.log('keep: waiting');
    await signalled;
  },
  stray() {
    void Promise.reject(new Error('a stray rejection'));
    setImmediate(() => {
      throw new Error('a stray exception');
    });
    return 'ok';
  },
  async chatter(request) {
    for (let line = 0; line < 4000; line++) request.getServletContext().log('x'.repeat(1000));
    return process.stderr.writableLength;
  },
  memory() {
    globalThis.gc();
    const { heapUsed, rss } = process.memoryUsage();
    return { heap: heapUsed / 1e6, resident: rss / 1e6, peak: (process.resourceUsage().maxRSS * 1024) / 1e6 };
  },
  pollution: () => Object.keys(Object.prototype),
};

export default class App {
  async service(request, response) {
    const result = await actions[request.getRequestURI().split('/').at(-1)](request, response);
    await response.getOutputStream().write(JSON.stringify(result));
  }

  destroy() {
    console.log('destroy: ran');
  }
}
