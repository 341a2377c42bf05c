import type { Extension } from '../container/plan/extension.js';
import { CORE_CODES } from '../core/codes/index.js';
import { BUILT_IN_EXTENSIONS } from './built-in-extensions.js';

type CodeTopics = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** Every code of a finding or a refusal, with its meaning, by topic. */
export function codeTopics(extensions: readonly Extension[]): CodeTopics {
  return {
    ...CORE_CODES,
    ...Object.fromEntries(extensions.flatMap(({ name, codes }) => (codes ? [[name, codes]] : []))),
  };
}

export const CODE_TOPICS: CodeTopics = codeTopics(BUILT_IN_EXTENSIONS);
