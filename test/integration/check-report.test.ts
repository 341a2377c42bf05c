import test from 'ava';
import { constraint, cors, login } from '../check/support.js';
import { launchChromium } from '../support/chromium.js';
import { run } from '../support/command.js';
import { filter } from '../support/descriptors.js';
import { layOut } from '../support/start.js';

test("check's page shows the grid and the findings in Chromium, with the descriptor's text as text", async (t) => {
  const name = '&lt;img src=x>';
  const elements = [filter(name, 'a.A', {}, '/admin/*'), cors({}, '/api/**'), constraint('/admin/*'), login()];
  const { stdout } = await run(['check', layOut(t, elements).webapp, '--format', 'html']);
  const page = await (await launchChromium(t)).newPage();
  await page.setContent(stdout);

  const headings = await page.locator('.grid th.column').allInnerTexts();
  t.deepEqual(
    headings.map((text) => text.split('\n')[0]),
    ['constraints', '<img src=x>', 'cors'],
  );
  t.is(await page.locator('img').count(), 0);
  t.deepEqual(await page.locator('tr.unguarded code').allInnerTexts(), ['/*']);
  const line = page.locator('.line.warning');
  const [source, finding] = [await line.locator('> code').boundingBox(), await line.locator('.finding').boundingBox()];
  t.regex(await line.innerText(), /\/api\/\*\*.*WILDCARD_LITERAL/s);
  t.true(finding.x >= source.x + source.width);
});

test('with a dozen filters, no rotated heading is clipped', async (t) => {
  const name = (index) => `a-filter-with-a-name-that-is-longer-than-most-of-them-are-${index}`;
  const elements = Array.from({ length: 12 }, (_, index) => filter(name(index), 'com.acme.AuditTrailRecordingFilter'));
  const { stdout } = await run(['check', layOut(t, elements).webapp, '--format', 'html']);
  const page = await (await launchChromium(t)).newPage();
  await page.setContent(stdout);
  const clipped = await page.locator('.grid th.column div').evaluateAll((headings) =>
    headings.map((heading) => {
      const text = document.createRange();
      text.selectNodeContents(heading);
      const [own, cell] = [text, heading.parentElement].map((each) => each.getBoundingClientRect());
      return own.top < cell.top || own.bottom > cell.bottom || own.left < cell.left || own.right > cell.right;
    }),
  );
  t.deepEqual(clipped, Array(12).fill(false));
});
