import test from 'ava';
import { filter, servlet } from '../support/descriptors.js';
import { layOut } from '../support/start.js';
import { startTomcat } from '../support/tomcat.js';

test('real Tomcat hosts one application after another, and says why it refuses one', async (t) => {
  const tomcat = await startTomcat(t, layOut(t, servlet('first', 'probe.Report')));
  t.is((await fetch(tomcat.url)).headers.get('probe-servlet'), 'first');
  const url = await tomcat.redeploy({ ...layOut(t, servlet('second', 'probe.Report')), contextPath: '/a/b' });
  t.is((await fetch(`${url}/a/b/c`)).headers.get('probe-servlet'), 'second');
  await t.throwsAsync(tomcat.redeploy(layOut(t, filter('lost', 'probe.Lost'))), { message: /Tomcat .* refuses/ });
});
