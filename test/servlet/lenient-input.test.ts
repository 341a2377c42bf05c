// Input that Tomcat reads in an unexpected way, and then refuses.
import test from 'ava';
import { parseHttpDate } from '../../src/servlet/http-date.js';
import { splitParts } from '../../src/servlet/multipart/split.js';

for (const text of [
  'Sat,  01 Jan 2000 00:00:00 GMT',
  'Sat, 01 Jan 2000 00:00:000 GMT',
  'Fri, 31 Dec 1999 19:00:00 EST',
]) {
  test(`${JSON.stringify(text)} is a date`, (t) => t.is(parseHttpDate(text), Date.UTC(2000, 0, 1)));
}

test('a doubled CR keeps the headers of a part from ending', async (t) => {
  async function* body() {
    yield Buffer.from('--B\r\nContent-Disposition: form-data; name="f"\r\r\n\r\nx\r\n--B--\r\n');
  }
  await t.throwsAsync(splitParts(body(), 'B', () => undefined).next(), { message: /headers of a part do not end/ });
});
