import assert from 'node:assert/strict';
import fs from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { tomcatVersion } from '../../src/core/tomcat-version.js';
import { connectorDefaults } from '../../src/descriptor/server-defaults.js';
import { UTF_8 } from '../../src/java/charsets.js';
import { readMultipart } from '../../src/servlet/multipart.js';
import { END, field, file, MULTIPART } from '../upload/bodies.js';
import { edited, edits, quickOn, scrambled, words } from './inputs.js';
import { inScratchFolder } from './scratch.js';

const CONTENT = words('a - -- \r\n \r\n \r \n \r\n-- \r\n--b B \xff');
const SYNTAX = words(
  '\r\n \r\n \r\n\r\n --B \r\n--B \r\n--B-- -- : ; = " \\ * =?UTF-8?Q? ?= name filename __proto__:',
  ' ',
  '\t',
);
const CONNECTOR = connectorDefaults(tomcatVersion(undefined));

const content = scrambled(CONTENT, 8).filter((text) => !`\r\n${text}`.includes('\r\n--B'));
const parts = fc.array(fc.tuple(words('a b __proto__'), fc.boolean(), content), { maxLength: 4 });
const bodyOf = (sent) => sent.map(([name, isFile, text]) => (isFile ? file : field)(name, text)).join('') + END;
const chunkSizes = fc.integer({ min: 1, max: 40 });

function read(text, chunkSize = 65_536, contentType = MULTIPART['Content-Type']) {
  const bytes = Buffer.from(text, 'latin1');
  const starts = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, index) => index * chunkSize);
  return inScratchFolder(async (location) => {
    let end;
    const { failure, parts = [] } = await readMultipart({
      body: Readable.from(starts.map((start) => bytes.subarray(start, start + chunkSize))),
      contentType,
      contentLength: -1,
      config: { maxFileSize: -1, maxRequestSize: -1, fileSizeThreshold: 8, location },
      connector: CONNECTOR,
      charset: UTF_8,
      parametersSoFar: 0,
      onEnd: (cleanUp) => (end = cleanUp),
    });
    const found = [];
    for (const part of parts) {
      const stored = (await buffer(part.getInputStream())).toString('latin1');
      found.push([part.getName(), part.getSubmittedFileName() !== null, stored]);
    }
    await end();
    assert.deepEqual(fs.readdirSync(location), []);
    return failure ? 'refused' : found;
  });
}

export default {
  'comes back as it was sent, however it is cut': fc.asyncProperty(parts, chunkSizes, async (sent, size) => {
    assert.deepEqual(await read(bodyOf(sent), size), sent);
  }),

  'when damaged, has one reading however it is cut': fc.asyncProperty(
    parts,
    edits(SYNTAX),
    chunkSizes,
    async (sent, changes, size) => {
      const body = edited(bodyOf(sent), changes);
      assert.deepEqual(await read(body, size), await read(body), JSON.stringify(body));
    },
  ),

  'is read quickly': quickOn(SYNTAX, 500_000, (text) => read(`--B\r\n${text}`)),
  'has its type read quickly': quickOn(SYNTAX, 8000, (text) => read(END, undefined, `multipart/form-data;${text}`)),
};
