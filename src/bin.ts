#!/usr/bin/env node
import { useCompileCache } from './cli/compile-cache.js';

// The rest is imported only now, since the cache has to be on before a module is compiled.
const saveCompileCache = useCompileCache();
void import('./cli/main.js').then(({ main }) => main(process.argv)).then(saveCompileCache);
