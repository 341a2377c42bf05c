// Node spends about a millisecond on each ES module, so the package ships a few chunks and not hundreds of files.
import fs from 'node:fs';
import path from 'node:path';

const COMMON_FILTERS =
  /filters.tomcat.((cors|csrf|proxy).filter|address.filters|failed-request|header-security|set-character-encoding)\.ts/;

export default {
  input: fs.readdirSync('src').flatMap((name) => (name.endsWith('.ts') ? [`src/${name}`] : [])),
  platform: 'node',
  external: (id) => !id.startsWith('.') && !path.isAbsolute(id),
  output: {
    dir: 'dist',
    cleanDir: true,
    // One folder down, as `core/package-root.ts` expects.
    chunkFileNames: 'chunks/[name].js',
    comments: false,
    codeSplitting: {
      // A group takes whatever its modules import, unless an earlier one has it.
      groups: [
        { name: 'engine', test: /src.hosts.application\.ts/, priority: 1 },
        { name: 'common-filters', test: COMMON_FILTERS },
      ],
    },
  },
};
