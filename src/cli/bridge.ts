import type { Command } from 'commander';
import { printable } from '../core/printable.js';

interface BridgeFlags {
  readonly tomcatHome: string;
  readonly out: string;
}

export function addBridgeCommand(program: Command): void {
  program
    .command('bridge')
    .description('write the jar and the key that let a separately run Tomcat call Node in place of its servlets')
    .requiredOption('--tomcat-home <dir>', "that Tomcat's CATALINA_HOME, to compile against")
    .requiredOption('--out <dir>', 'where to write them; a key that is there already is kept')
    .action(bridge);
}

async function bridge({ tomcatHome, out }: BridgeFlags): Promise<void> {
  const { writeBridge } = await import('../migration/bridge/write-bridge.js');
  const { tomcatVersion, jar, key, isKeyNew } = await writeBridge(tomcatHome, out);
  const lines = [
    `Wrote the bridge for Tomcat ${tomcatVersion}, and ${isKeyNew ? 'a new key' : 'kept the key that was there'}.`,
    '',
    `1. Copy ${jar} into $CATALINA_BASE/lib.`,
    `2. Copy ${key} into $CATALINA_BASE/conf. Let only Tomcat's user and webxml's read it.`,
    '3. Restart Tomcat. No file of Tomcat or of the application needs to change.',
    `4. Run: webxml serve APP --fallback http://127.0.0.1:PORT --bridge-key ${key}`,
  ];
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}
