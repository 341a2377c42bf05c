import test from 'ava';
import { startBackend } from '../support/backend.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { start } from '../support/start.js';

const PORTED = { service: (_request, response) => response.getWriter().print('node') };

async function answersOf(t, elements, options, paths) {
  const app = await start(t, elements, { fallback: (await startBackend(t)).url, ...options });
  const answers = [];
  for (const url of paths)
    answers.push(await app.inject({ url }).then(({ status, body }) => (status === 200 ? String(body) : status)));
  return answers;
}

test('a private path under a constraint goes to Tomcat, which asks for the login first', async (t) => {
  const constraint = (pattern) =>
    tag(
      'security-constraint',
      tag('web-resource-collection', tag('url-pattern', pattern)),
      tag('auth-constraint', tag('role-name', 'staff')),
    );
  const login = tag('login-config', tag('auth-method', 'BASIC'));
  t.deepEqual(await answersOf(t, [constraint('/*'), login], {}, ['/WEB-INF/web.xml']), ['backend']);
  t.deepEqual(await answersOf(t, [constraint('/staff/*'), login], {}, ['/WEB-INF/web.xml']), [404]);
});

test('a path that a rewriting filter forwards to Java goes to Tomcat', async (t) => {
  const rule = (from, to) => tag('rule', tag('from', from), tag('to', to));
  const files = {
    'WEB-INF/urlrewrite.xml': tag('urlrewrite', rule('^/new/old$', '/old/x'), rule('^/new/same$', '/new/x')),
  };
  const elements = [
    filter('rewrite', 'org.tuckey.web.filters.urlrewrite.UrlRewriteFilter'),
    servlet('new', 'acme.New', '/new/*'),
    servlet('old', 'acme.Old', '/old/*'),
  ];
  const answers = await answersOf(t, elements, { files, bind: { new: PORTED } }, ['/new/x', '/new/same', '/new/old']);
  t.deepEqual(answers, ['node', 'node', 'backend']);
});
