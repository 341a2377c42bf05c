import { Option, type Command } from 'commander';
import { addCommonOptions, APP_HELP, collect, optionsOf, type CommonFlags } from './common-options.js';
import { EXIT_FOUND } from './exit-status.js';

type PortFlags = CommonFlags & {
  readonly out: string;
  readonly sources?: string[];
  readonly encoding?: string;
  readonly format: 'text' | 'json';
};

export function addPortCommand(program: Command): void {
  const command = program
    .command('port')
    .description("translate an application's Java classes to TypeScript that --classes runs")
    .argument('<app>', APP_HELP)
    .argument('[names...]', 'the classes and pages to port (default: all that the application needs)')
    .requiredOption('--out <dir>', 'where to write; a file that was edited is never overwritten')
    .option(
      '--sources <dir>',
      "a folder of Java sources; may be repeated (default: from the project's layout)",
      collect,
    )
    .option('--encoding <charset>', 'the encoding of the sources (default: as the project declares, or UTF-8)')
    .addOption(new Option('--format <format>', 'the form of the report').choices(['text', 'json']).default('text'));
  addCommonOptions(command).action(run);
}

async function run(
  app: string,
  names: string[],
  { out, sources, encoding, format, ...flags }: PortFlags,
): Promise<void> {
  const { port } = await import('../port/port.js');
  const report = await port(app, { out, sources, encoding, names }, optionsOf(flags));
  if (!report.complete) process.exitCode = EXIT_FOUND;
  const text =
    format === 'json' ? JSON.stringify(report, null, 2) : (await import('./port/text.js')).formatPortReport(report);
  console.log(text);
}
