// Takes the arguments of `webxml serve`, and serves the application's filters as middleware of $FRAMEWORK. One route
// stands for all servlets: it has the recordings' probe look at `req.webxml`, and sends the result as the framework's.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { HttpServletResponseWrapper } from '../dist/index.js';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { conf: text, host: text, port: text, 'context-path': text },
});
const [, webapp] = positionals;
const options = { conf: values.conf, contextPath: values['context-path'] };
const address = { host: values.host, port: Number(values.port) };
const { default: Echo } = await import(pathToFileURL(path.resolve(webapp, 'WEB-INF/classes/probe/Echo.mjs')));

class Collecting extends HttpServletResponseWrapper {
  answer = { status: 200, type: undefined, body: undefined };
  setStatus = (status) => (this.answer.status = status);
  setContentType = (type) => (this.answer.type = type);
  getOutputStream = () => ({ write: (bytes) => (this.answer.body = bytes) });
}

/** Nothing, if the probe has answered through the servlet response. */
async function answerTo({ request, response }) {
  const name = request.getHttpServletMapping().getServletName();
  if (name === 'default') return { status: 404, type: 'text/plain', body: 'no route' };
  const [echo, collecting] = [new Echo(), new Collecting(response)];
  echo.init({ getServletName: () => name });
  await echo.service(request, collecting);
  return collecting.answer.body && collecting.answer;
}

const servers = {
  async express(name = 'express') {
    const [{ default: express }, { filters }] = await Promise.all([import(name), import('../dist/express.js')]);
    const app = express().disable('x-powered-by').disable('etag');
    app.use(await filters(webapp, options), (req, res, next) => {
      const send = (answer) =>
        answer && res.status(answer.status).setHeader('Content-Type', answer.type).send(answer.body);
      void answerTo(req.webxml).then(send, next);
    });
    app.listen(address);
  },

  express4: () => servers.express('express4'),

  async fastify() {
    const [{ default: Fastify }, webxml] = await Promise.all([import('fastify'), import('../dist/fastify.js')]);
    const app = Fastify().register(webxml.default, { app: webapp, ...options });
    // In a hook, since the probe reads bodies itself, whatever their method and type.
    app.after(() =>
      app.addHook('onRequest', async (request, reply) => {
        const answer = await answerTo(request.webxml);
        return answer && reply.code(answer.status).type(answer.type).send(answer.body);
      }),
    );
    await app.listen(address);
  },

  async koa() {
    const [{ default: Koa }, { filters }] = await Promise.all([import('koa'), import('../dist/koa.js')]);
    const app = new Koa().use(await filters(webapp, options)).use(async (ctx) => {
      const answer = await answerTo(ctx.webxml);
      if (!answer) return;
      [ctx.status, ctx.body] = [answer.status, answer.body];
      ctx.set('Content-Type', answer.type);
    });
    app.listen(address);
  },
};

try {
  await servers[process.env.FRAMEWORK]();
} catch (error) {
  if (!error.findings) throw error;
  console.error(error.message);
  process.exit(1);
}
