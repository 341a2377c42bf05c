import { servlet, webXml } from '../support/descriptors.js';

/** An application whose servlet counts in a static field, and in a bean that it keeps in the session. */
export function counterApplication(name, classes = `webapps/${name}/WEB-INF/classes`) {
  return {
    [`webapps/${name}/WEB-INF/web.xml`]: webXml(servlet('counter', 'acme.Counter', '/count')),
    [`${classes}/acme/Counter.mjs`]: `import { javaClass } from 'webxml/java';
      class Visits {
        static { javaClass(this, 'acme.Visits'); }
        count = 0;
        describe() { return '${name} ' + this.count; }
      }
      export default class Counter {
        static total = 0;
        async service(request, response) {
          const session = await request.getSession();
          const visits = session.getAttribute('visits') ?? new Visits();
          visits.count++;
          session.setAttribute('visits', visits);
          response.getWriter().print(visits.describe() + ' of ' + ++Counter.total);
        }
      }`,
  };
}

export async function count(url, cookie = '') {
  const response = await fetch(`${url}/count`, { headers: { cookie } });
  return { text: await response.text(), cookie: response.headers.getSetCookie()[0] };
}
