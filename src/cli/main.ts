import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { StartError, UsageError } from '../core/errors.js';
import { formatFinding, isError } from '../core/finding.js';
import { EXIT_FOUND, EXIT_USAGE } from './exit-status.js';
import { addServeCommand } from './serve.js';
import { paint } from './terminal.js';

export async function main(argv: readonly string[]): Promise<void> {
  const program = new Command('webxml')
    .description("Runs a Tomcat web.xml on Node, says what is wrong with it, and compares it with Tomcat's answers.")
    .option('--version', 'print the version')
    .on('option:version', printVersion)
    .enablePositionalOptions()
    .showHelpAfterError('(see --help)')
    .exitOverride();
  addServeCommand(program);
  // A server's start should not wait for the flags of the tools.
  if (argv[2] !== 'serve') (await import('./tools.js')).addToolCommands(program);
  try {
    await program.parseAsync(argv);
  } catch (thrown) {
    process.exitCode = explainFailure(thrown);
    // A ported class may have left a timer behind.
    process.stderr.write('', () => process.exit());
  }
}

/** Commander's own way would read the manifest at every start. */
function printVersion(): never {
  const { version } = createRequire(import.meta.url)('webxml/package.json') as { version: string };
  process.stdout.write(`${version}\n`);
  throw new CommanderError(0, 'commander.version', version);
}

function explainFailure(thrown: unknown): number {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : EXIT_USAGE;
  if (thrown instanceof UsageError) {
    process.stderr.write(`webxml: ${thrown.message}\n`);
    return EXIT_USAGE;
  }
  if (!(thrown instanceof StartError)) throw thrown;
  for (const finding of thrown.findings) process.stderr.write(`${formatFinding(finding)}\n`);
  const count = thrown.findings.filter(isError).length;
  const verdict = `webxml: the application cannot start: ${count} ${count === 1 ? 'error' : 'errors'}`;
  process.stderr.write(`${paint(process.stderr, 'red', verdict)}\n`);
  return EXIT_FOUND;
}
