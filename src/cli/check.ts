import { Option, type Command } from 'commander';
import type { CheckResult } from '../check/report.js';
import { addCommonOptions, APP_HELP, DEFAULT_APP, optionsOf, type CommonFlags } from './common-options.js';
import { EXIT_FOUND } from './exit-status.js';

const FORMATS = {
  text: async ({ report }) => (await import('./check/text.js')).formatText(report),
  json: ({ report }) => `${JSON.stringify(report, null, 2)}\n`,
  sarif: async ({ report }) => (await import('./check/sarif.js')).formatSarif(report),
  html: async (result) => (await import('./check/html.js')).formatHtml(result),
} satisfies Record<string, (result: CheckResult) => string | Promise<string>>;

type CheckFlags = CommonFlags & { readonly strict?: boolean; readonly format: keyof typeof FORMATS };

export function addCheckCommand(program: Command): void {
  const format = new Option('--format <format>', 'the form of the report');
  const command = program
    .command('check')
    .description('say what is wrong with an application, and whether serve would start')
    .argument('[app]', APP_HELP, DEFAULT_APP)
    .option('--strict', 'exit with 1 on a warning too')
    .addOption(format.choices(Object.keys(FORMATS)).default('text'));
  addCommonOptions(command).action(run);
}

async function run(app: string, flags: CheckFlags): Promise<void> {
  const { checkWithSources } = await import('../check/check.js');
  const result = await checkWithSources(app, optionsOf(flags));
  const fails = result.report.findings.some(
    ({ severity }) => severity === 'error' || (severity === 'warning' && flags.strict),
  );
  if (fails) process.exitCode = EXIT_FOUND;
  // A reader such as `head` may leave before the end.
  process.stdout.on('error', (failure: NodeJS.ErrnoException) => {
    if (failure.code !== 'EPIPE') throw failure;
  });
  process.stdout.write(await FORMATS[flags.format](result));
}
