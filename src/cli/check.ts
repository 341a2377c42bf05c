import { Option, type Command } from 'commander';
import type { CheckResult } from '../check/report.js';
import type { NextStep } from './check/next-step.js';
import { addCommonOptions, APP_HELP, DEFAULT_APP, optionsOf, type CommonFlags } from './common-options.js';
import { EXIT_FOUND } from './exit-status.js';

const FORMATS = {
  text: async ({ report }, next) => (await import('./check/text.js')).formatText(report, next),
  json: ({ report }) => `${JSON.stringify(report, null, 2)}\n`,
  sarif: async ({ report }) => (await import('./check/sarif.js')).formatSarif(report),
  html: async (result, next) => (await import('./check/html.js')).formatHtml(result, next),
} satisfies Record<string, (result: CheckResult, next: NextStep) => string | Promise<string>>;

type CheckFlags = CommonFlags & { readonly strict?: boolean; readonly format: keyof typeof FORMATS };

export function addCheckCommand(program: Command): void {
  const format = new Option('--format <format>', 'the form of the report');
  const command = program
    .command('check')
    .description('say what is wrong with an application, what is left to port, and whether Tomcat is still needed')
    .argument('[app]', APP_HELP, DEFAULT_APP)
    .option('--strict', 'exit with 1 on a warning too')
    .addOption(format.choices(Object.keys(FORMATS)).default('text'));
  addCommonOptions(command).action(run);
}

async function run(app: string, flags: CheckFlags, command: Command): Promise<void> {
  const { checkWithSources } = await import('../check/check.js');
  const { nextStep } = await import('./check/next-step.js');
  const options = optionsOf(flags);
  const result = await checkWithSources(app, options);
  const next = nextStep(result.report, { app, options, words: command.parent?.args.slice(1) ?? [] });
  const fails = result.report.findings.some(
    ({ severity }) => severity === 'error' || (severity === 'warning' && flags.strict),
  );
  if (fails) process.exitCode = EXIT_FOUND;
  // A reader such as `head` may leave before the end.
  process.stdout.on('error', (failure: NodeJS.ErrnoException) => {
    if (failure.code !== 'EPIPE') throw failure;
  });
  process.stdout.write(await FORMATS[flags.format](result, next));
}
