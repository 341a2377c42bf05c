import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../support/folders.js';
import { GENERATED_PAGES } from './reference.js';

for (const [file, render] of Object.entries(GENERATED_PAGES))
  fs.writeFileSync(path.join(PROJECT, file), await render());
