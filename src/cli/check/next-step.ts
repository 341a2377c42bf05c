import type { Check } from '../../check/report.js';
import type { Options } from '../../core/options.js';
import { shellWord } from '../../core/printable.js';
import { groupsOf } from './progress.js';

/** How `check` was called. */
export interface Invocation {
  readonly app: string;
  readonly options: Options;
  /** The words after `check`. */
  readonly words: readonly string[];
}

export interface NextStep {
  readonly purpose: string;
  readonly commands: readonly string[];
}

const DEFAULT_FOLDER = 'ports';
const OWN_FLAGS = ['--strict', '--format'];
const TOMCAT_FLAGS = ['--fallback', '--with-tomcat', '--bridge-key', '--bridge-host', '--route', '--share'];

/** All of these flags but `--strict` take a value. */
function without(words: readonly string[], flags: readonly string[]): string[] {
  const takesValue = (word = ''): boolean => word !== '--strict' && flags.includes(word);
  return words.filter((word, index) => !flags.includes(word.replace(/=.*/s, '')) && !takesValue(words[index - 1]));
}

export function nextStep(report: Check, { app, options, words: given }: Invocation): NextStep {
  const words = without(given.includes(app) ? given : [app, ...given], OWN_FLAGS);
  const command = (name: string, rest: readonly string[]): string => ['webxml', name, ...rest.map(shellWord)].join(' ');
  const alone = without(words, TOMCAT_FLAGS);
  const stages = new Set(groupsOf(report).flatMap(({ items }) => items.map(({ stage }) => stage)));
  const [folder] = [options.classes ?? []].flat();
  const out = folder ?? DEFAULT_FOLDER;
  const sharesWithTomcat = (options.fallback ?? options.withTomcat) !== undefined;

  if (report.findings.some(({ severity }) => severity === 'error')) {
    return { purpose: 'mend the errors, and check again', commands: [command('check', words)] };
  }
  if (stages.has('portable')) {
    const check = command('check', folder === undefined ? [...words, '--classes', out] : words);
    return {
      purpose: 'translate what can be translated, and check again',
      commands: [command('port', [...alone, '--out', out]), check],
    };
  }
  if (stages.has('manual') || !report.starts) {
    const commands = [command('serve', sharesWithTomcat ? words : [...words, '--with-tomcat', 'CATALINA_HOME'])];
    return { purpose: 'keep Tomcat for what is left, while you port it by hand', commands };
  }
  if (sharesWithTomcat && !report.whole) {
    return { purpose: 'check the application without Tomcat', commands: [command('check', alone)] };
  }
  const commands = [command('parity', [...alone, '--against', 'TOMCAT_URL', '--content'])];
  return { purpose: 'compare the answers with those of your Tomcat', commands };
}
