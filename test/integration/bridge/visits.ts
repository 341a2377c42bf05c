// One visit to each application. It gives the answers, without what differs between any two runs.
import { browser } from './support.js';

const NOT_COMPARED = /^(?:date|connection|keep-alive|content-length|transfer-encoding|x-runtime)$/;
const BASIC = ['Authorization', `Basic ${btoa('ann:secret')}`];
const UPLOAD = [
  '--cut\r\nContent-Disposition: form-data; name="title"\r\n\r\nmenu',
  `--cut\r\nContent-Disposition: form-data; name="file"; filename="menu.txt"\r\n\r\n${'tea '.repeat(100_000)}`,
  '--cut--\r\n',
].join('\r\n');

function masked(text: string) {
  return text.replace(/[0-9A-F]{32}|[0-9a-f-]{36}|(?<=value=")[\w-]{36,}|(?<=Expires=)[^;]+/g, 'RANDOM');
}

function recorder(url: string, contextPath: string, ignored = NOT_COMPARED) {
  const answers = [];
  const runtimes = new Set<string>();
  function newClient() {
    const ask = browser(url, contextPath);
    return async (target: string, options = {}) => {
      const { status, headers, body } = await ask(target, options);
      for (const runtime of headers['x-runtime'] ?? []) runtimes.add(runtime);
      const shown = Object.entries(headers).filter(([name]) => !ignored.test(name));
      const compared = Object.fromEntries(shown.map(([name, values]) => [name, values.map(masked)]));
      answers.push({
        request: masked(`${target} ${options.steps ?? ''}`),
        status,
        headers: compared,
        body: masked(body),
      });
      return body;
    };
  }
  return { newClient, result: () => ({ answers, runtimes: [...runtimes] }) };
}

async function portal(url: string) {
  const { newClient, result } = recorder(url, '/portal');
  let ask = newClient();
  await ask('');
  await ask('/open/a%20b;x=1?q=caf%C3%A9', {
    headers: ['Accept-Language', 'de-CH'],
    steps: 'look|headers|session|role staff|context motto',
  });
  await ask('/open/x', {
    headers: ['A', '1', 'A', '2', 'X-Forwarded-For', '127.0.0.1'],
    steps: 'header a|header none|look',
  });
  await ask('/legacy/request', { headers: ['A', '1', 'B', '', 'A', '2', 'X-Forwarded-Proto', 'https'] });
  await ask('/legacy/request', { method: 'POST' });
  await ask('/annotated');
  await ask('/open/x', { method: 'HEAD' });
  for (const path of ['/WEB-INF/web.xml', '/none', '/front/java', '/pretty/x', '/open/old', '/shortcut'])
    await ask(path);

  await ask('/local/x', { from: '127.0.0.1' });
  await ask('/local/x');
  await ask('/open/..;/%6cocal/x', { headers: ['X-Forwarded-For', '127.0.0.1'] });
  await ask('/open/x', { from: '127.0.0.9' });

  await ask('/open/x?a=1', { body: 'b=th%C3%A9', steps: 'encoding UTF-8|parameter a|parameter b|parameter c' });
  await ask('/open/x', { body: 'b=1\nb=2', steps: 'line|line' });
  await ask('/open/x', { body: UPLOAD, type: 'multipart/form-data; boundary=cut', steps: 'parts|parameter title' });
  await ask('/open/x', { steps: 'status 201|cookie a b|flush|status 202' });
  await ask('/open/x', { steps: 'look|redirect elsewhere' });

  await ask('/open/x', { steps: 'error 418' });
  await ask('/open/x', { steps: 'error 410' });
  await ask('/open/x', { steps: 'look|throw' });
  await ask('/open/x', { steps: 'forward /legacy/throw' });
  await ask('/legacy/forward');
  await ask('/page.jsp');
  await ask('/open/x?q=0', { steps: 'look|include again?q=1|look' });
  await ask('/open/x', { steps: 'look|forward /annotated?q=2' });
  await ask('/open/session', { steps: 'named legacy' });

  ask = newClient();
  await ask('/open/x', { steps: 'link /portal/a|count|link /portal/a?b#c|link http://example.test/|link b' });
  await ask('/open/x', { steps: 'count|link /portal/a|note note tea|forward /WEB-INF/view.jsp?q=3' });
  await ask('/legacy/fill');
  await ask('/open/x', { steps: 'grow|count|buy tea|set word jam|get word|rename' });
  await ask('/open/x', { steps: 'buy jam|remove word|get word' });
  await ask('/legacy/session');
  await ask('/open/x', { steps: 'invalidate|session|count' });
  await ask('/legacy/session');

  await ask('/basic/x');
  await ask('/basic/x', { headers: BASIC, steps: 'look|role staff|role buyer|role auditor|role **' });
  await ask('/open/x', { steps: 'logout|authenticate' });
  await ask('/open/x', { steps: 'login ann wrong|login ann secret|role staff' });
  await ask('/open/x', { steps: 'user|logout|user' });

  ask = newClient();
  await ask('/app/x');
  await ask('/app/x?q=%3Cb', {
    headers: ['Token', 'ann', 'X-User', 'root'],
    steps: 'look|header X-User|parameter theme|role staff|role buyer|role editor',
  });
  await ask('/app/x', { steps: 'note outcome done|status 202|cookie a b|get user' });
  await ask('/app/x', { steps: 'redirect /portal/open/' });

  await ask('/csrf/x');
  const nonce = /\?(\S+)/.exec(await ask('/csrf/start', { steps: 'link /portal/csrf/x|link a.css|link x?a=1#b' }))?.[1];
  await ask('/csrf/x', { body: `${nonce}&q=tea`, steps: 'look' });
  return result();
}

async function spring(url: string) {
  // Spring MVC and Express choose a content type and an error page each in its own way.
  const { newClient, result } = recorder(url, '/spring', new RegExp(`${NOT_COMPARED.source}|content-type`));
  const tokenIn = (page: string) => /value="([\w-]{36,})"/.exec(page)?.[1];
  for (const user of ['bob', 'ann']) {
    const ask = newClient();
    await ask('/orders/new');
    await ask('/login', { body: `username=${user}&password=secret&_csrf=${tokenIn(await ask('/login'))}` });
    const token = tokenIn(await ask('/orders/new'));
    await ask('/orders/new', { body: 'item=jam' });
    await ask('/orders/new?item2=x', { body: `item=green+tea&_csrf=${token}` });
    await ask('/basket');
    await ask('/orders/report');
  }
  return result();
}

async function shiro(url: string) {
  const { newClient, result } = recorder(url, '/shiro');
  for (const user of ['bob', 'ann']) {
    const ask = newClient();
    await ask('/account/home');
    await ask('/login', { body: `username=${user}&password=wrong`, steps: 'attribute shiroLoginFailure' });
    await ask('/login', { body: `username=${user}&password=secret` });
    await ask('/account/home', { steps: 'look|role admin|count|link /shiro/a' });
    await ask('/admin/users', { steps: 'count|get count' });
    await ask('/logout');
    await ask('/account/home');
  }
  return result();
}

export const VISITS = { portal, spring, shiro };
