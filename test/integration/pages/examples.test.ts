// The JSPs of Tomcat's own examples, from Debian's tomcat10-examples, in real Tomcat and here after `port`.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { check, load } from '../../../src/index.js';
import { port } from '../../../src/port/port.js';
import { sendRaw } from '../../recorder/wire.js';
import { JASPER } from '../../recordings/pages/builders.js';
import { writeFolder } from '../../support/folders.js';
import { startTomcat } from '../../support/tomcat.js';

const EXAMPLES = '/usr/share/tomcat10-examples/examples';
const USERS = '<tomcat-users><user username="ann" password="secret" roles="tomcat"/></tomcat-users>';

/** The pages that cannot run here, with their reasons. `docs/pages.md` has the count. */
const NOT_RUN = {
  '/jsp/forward/forward.jsp': /java\.lang\.Runtime/,
  '/jsp/simpletag/foo.jsp': /FooTagExtraInfo/,
};

const QUERIES = {
  '/jsp/checkbox/checkresult.jsp': ['', '?fruit=apples&fruit=%3Cb%3E'],
  '/jsp/colors/colrs.jsp': ['', '?color1=black&color2=red&action=Submit', '?action=Hint'],
  '/jsp/error/err.jsp': ['?name=integra', '?name=bmw328i', '?name=audi'],
  '/jsp/jsp2/el/functions.jsp': ['', '?foo=JSP+2.0'],
  '/jsp/jsp2/el/implicit-objects.jsp': ['?foo=%3Cbar%3E'],
  '/jsp/jsp2/jspx/textRotate.jspx': ['', '?name=%3CAnn%3E'],
  '/jsp/num/numguess.jsp': ['', '?guess=0', '?guess=101'],
  '/jsp/sessions/carts.jsp': ['', '?itemId=1&submit=add', '?itemId=1&submit=remove'],
  '/jsp/sessions/shopping.jsp': ['', '?itemId=3&submit=add'],
};

const TIME = /\d+/g;
/** What a page takes from the clock or from chance. */
const CHANGING = {
  '/jsp/async/async1.jsp': TIME,
  '/jsp/async/async3.jsp': TIME,
  '/jsp/dates/date.jsp': TIME,
  '/jsp/xml/xml.jsp': TIME,
  '/jsp/include/foo.jsp': TIME,
  '/jsp/include/include.jsp': TIME,
  '/jsp/jsp2/jspx/basic.jspx': TIME,
  '/jsp/jsp2/jspattribute/shuffle.jsp': /(?<=bgcolor="#)\w+|(?<=<center>)./g,
  '/jsp/security/protected/index.jsp': /(?<=@)[\da-f]+/g,
  // The JVM describes the null in the message of a `NullPointerException`. Here it has no message.
  '/jsp/error/err.jsp': /(?<=The exception )(?:null|Cannot invoke .* is null)/g,
};

function client(send) {
  let cookie;
  return async (url, method = 'GET', body) => {
    const headers = {
      'Accept-Language': 'en-US',
      'User-Agent': 'test',
      Accept: '*/*',
      Host: 'localhost:8080',
      ...(cookie && { Cookie: cookie }),
    };
    const ofBody = body && { 'Content-Type': 'application/x-www-form-urlencoded', 'Content-Length': `${body.length}` };
    const raw = Object.entries({ ...headers, ...ofBody, Connection: 'close' }).flat();
    const answer = await send({
      url: `/examples${url}`,
      method,
      headers: raw,
      body: body && Buffer.from(body),
      remoteAddress: '127.0.0.1',
    });
    cookie = answer.headers['set-cookie']?.[0].split(';')[0] ?? cookie;
    const text = answer.body.toString('latin1').replace(/[\dA-F]{32}/g, 'SESSION');
    return { status: answer.status, type: answer.headers['content-type']?.[0].trim(), text };
  };
}

async function startHere(t) {
  const folder = writeFolder(t, { 'conf/tomcat-users.xml': USERS });
  const [conf, classes] = [path.join(folder, 'conf'), path.join(folder, 'ports')];
  await port(EXAMPLES, { out: classes });
  const options = { conf, classes, contextPath: '/examples' };
  const report = await check(EXAMPLES, options);
  const skip = report.classes.filter(({ status }) => status === 'unported').map(({ name }) => name);
  const app = await load(EXAMPLES, { ...options, skip: [...new Set(skip)], log: () => undefined });
  t.teardown(app.close);
  return { app, conf, pages: report.pages };
}

test("each JSP of Tomcat's examples gives Jasper's bytes, or is named with its reason", async (t) => {
  const { app, conf, pages } = await startHere(t);
  const { url } = await startTomcat(t, { webapp: EXAMPLES, conf, contextPath: '/examples' }, JASPER);
  const here = client(app.inject);
  const there = client((request) => sendRaw('127.0.0.1', Number(new URL(url).port), request));
  const all = fs.readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' }).filter((file) => /\.jspx?$/.test(file));
  const statuses = new Map(pages.map((page) => [`/${path.relative(EXAMPLES, page.file)}`, page]));
  t.is(statuses.size, all.length);

  const unported = [...statuses].filter(([, { status }]) => status === 'unported');
  t.deepEqual(
    unported.map(([page]) => page),
    Object.keys(NOT_RUN),
  );
  for (const [page, { reason }] of unported) t.regex(reason, NOT_RUN[page]);

  const running = [...statuses.keys()].filter((page) => !unported.some(([each]) => each === page));
  const requests = running.flatMap((page) => (QUERIES[page] ?? ['']).map((query) => [page + query]));
  const guarded = '/jsp/security/protected';
  const logIn = (password) => [`${guarded}/j_security_check`, 'POST', `j_username=ann&j_password=${password}`];
  requests.push(
    [`${guarded}/index.jsp`],
    logIn('wrong'),
    logIn('secret'),
    [`${guarded}/index.jsp`],
    [`${guarded}/index.jsp?role=tomcat&dataName=a&dataValue=%3Cb%3E`],
  );
  const differences = [];
  let last;
  for (const request of requests) {
    const changing = CHANGING[request[0].replace(/\?.*/, '')] ?? /(?!)/g;
    const comparable = ({ status, type, text }) =>
      status >= 400 && text.startsWith('<!doctype html>')
        ? { status }
        : { status, type, text: text.replace(changing, '…') };
    last = await here(...request);
    const [ours, theirs] = [comparable(last), comparable(await there(...request))];
    if (!isDeepStrictEqual(ours, theirs)) differences.push({ url: request[0], ours, theirs });
  }
  t.deepEqual(
    differences.map(({ ours }) => ours),
    differences.map(({ theirs }) => theirs),
    differences.map((each) => each.url).join(),
  );
  t.regex(last.text, /logged in as remote user\s+<b>ann<\/b>/);
  t.log(`${running.length} of ${all.length} pages run, in ${requests.length} requests`);
});
