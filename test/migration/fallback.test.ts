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

test('once jsp is bound, a page runs on Node unless it, or what it dispatches to, needs Java', async (t) => {
  const files = {
    'plain.jsp': 'node',
    'outer.jsp': '<jsp:include page="/plain.jsp"/>',
    'java.jsp': '<%= new javax.naming.CompositeName("a") %>',
    'page.jsp': '<jsp:include page="/java.jsp"/>',
    'servlet.jsp': '<jsp:forward page="/old/x"/>',
  };
  const paths = Object.keys(files).map((name) => `/${name}`);
  const elements = [servlet('old', 'acme.Old', '/old/*')];
  const bind = { jsp: 'org.apache.jasper.servlet.JspServlet' };
  t.deepEqual(await answersOf(t, elements, { files }, paths), Array(5).fill('backend'));
  t.deepEqual(await answersOf(t, elements, { files, bind }, paths), ['node', 'node', 'backend', 'backend', 'backend']);
});
