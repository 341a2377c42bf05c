import path from 'node:path';
import test from 'ava';
import { launchChromium } from '../support/chromium.js';
import { serve } from '../support/command.js';
import { PROJECT } from '../support/folders.js';

const OUTCOMES = {
  CorsFilter: [/^Admitted/, /^Refused: the browser/],
  CsrfPreventionFilter: [/^Admitted, 200: Signature 1/, /^Refused, 403/],
  RemoteAddrFilter: [/^Admitted/, /^Refused, 403/],
  RemoteHostFilter: [/^Admitted/, /^Refused, 403/],
  RemoteIpFilter: [/from 192\.0\.2\.7$/, /from 127\.0\.0\.1$/],
  FailedRequestFilter: [/Hello, Ada/, /^Refused, 400/],
  SetCharacterEncodingFilter: [/Hello, Renée/, /Hello, Ren\uFFFDe/],
};

test("the example's front page shows both sides of each filter", async (t) => {
  const { url } = await serve(t, [path.join(PROJECT, 'webapp')]);
  const page = await (await launchChromium(t)).newPage();
  await page.goto(url);
  await page.getByRole('button', { name: 'Send them all' }).click();
  await page.locator('section:last-child .trial:last-child output[class]').waitFor();
  t.deepEqual(await page.locator('h2').allTextContents(), Object.keys(OUTCOMES));
  const shown = await page.locator('output').allTextContents();
  for (const [index, outcome] of Object.values(OUTCOMES).flat().entries()) t.regex(shown[index], outcome);
});
