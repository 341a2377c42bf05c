import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartError, UsageError } from '../../../core/errors.js';
import { error } from '../../../core/finding.js';
import type { Log, LogLevel } from '../../../core/log.js';
import type { Options } from '../../../core/options.js';
import { startOf } from '../../../core/position.js';
import { isTemporaryFile } from '../../../core/temporary-files.js';
import type { Deployment } from '../../../descriptor/deployment.js';
import { BridgeKey, KEY_FILE } from '../key.js';
import { PORT_PROPERTY, TomcatBase } from './base.js';
import { buildJar, JAR_FILE } from './build-jar.js';
import { findInstallation, javaProgram, type Installation } from './installation.js';
import { Keeper } from './keeper.js';

const FIRST_RESTART_MS = 500;
const LONGEST_RESTART_MS = 30_000;
/** The last lines of the JVM's output may come after the news of its end. */
const LAST_OUTPUT_MS = 100;
const LEVELS: Readonly<Record<string, LogLevel | undefined>> = { SEVERE: 'error', WARNING: 'warning' };
/** As `catalina.sh` opens them, for the clean-up after an application. */
const OPENED_PACKAGES = [
  ...['lang', 'lang.reflect', 'io', 'util', 'util.concurrent'].map((name) => `java.base/java.${name}`),
  'java.rmi/sun.rmi.transport',
];

/** The Tomcat of `--with-tomcat`. It lives as long as this process, on a loopback port that stays the same. */
export class ManagedTomcat {
  readonly #base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-tomcat-')));
  readonly keyFile = path.join(this.#base, 'conf', KEY_FILE);
  #keeper: Keeper;
  #port = 0;
  #isClosed = false;
  #onOutcome: ((isUp: boolean) => void) | undefined;
  /** The first error of this start, its first exception and that one's deepest cause. */
  #causes: string[] = [];
  #errorCount = 0;
  #lastLine = '';

  private constructor(
    private readonly tomcat: Installation,
    private readonly deployment: Deployment,
    private readonly options: Options,
    private readonly log: Log,
  ) {
    this.#keeper = this.#startKeeper();
  }

  /** Resolves once the application is up. */
  static async start(home: string, deployment: Deployment, options: Options, log: Log): Promise<ManagedTomcat> {
    const { documentRoot } = deployment;
    if (documentRoot === undefined)
      throw new UsageError('--with-tomcat needs a WAR or an application folder, not a descriptor alone');
    const managed = new ManagedTomcat(await findInstallation(home, '--with-tomcat'), deployment, options, log);
    try {
      await managed.#prepare(documentRoot);
      const ended = await managed.#launch();
      void managed.#keepRunning(ended);
      return managed;
    } catch (thrown) {
      await managed.close();
      throw thrown;
    }
  }

  get url(): string {
    return `http://127.0.0.1:${this.#port}`;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#keeper.close();
    fs.rmSync(this.#base, { recursive: true, force: true });
  }

  /** An unpacked WAR has to go too, if this process is killed. */
  #startKeeper(): Keeper {
    const { documentRoot = '' } = this.deployment;
    const unpacked = isTemporaryFile(documentRoot) ? [documentRoot] : [];
    return new Keeper([this.#base, ...unpacked], (line) => this.#onLine(line));
  }

  async #prepare(documentRoot: string): Promise<void> {
    new TomcatBase(this.#base, this.tomcat, this.deployment, this.options).write(documentRoot);
    fs.rmSync(this.keyFile, { force: true });
    BridgeKey.create(this.keyFile);
    const scratch = fs.mkdtempSync(path.join(this.#base, 'bridge-'));
    fs.writeFileSync(path.join(this.#base, 'lib', JAR_FILE), await buildJar(this.tomcat, scratch));
  }

  /** Resolves once the application is up, with a promise for the JVM's end. */
  async #launch(): Promise<{ how: Promise<string> }> {
    [this.#causes, this.#errorCount] = [[], 0];
    if (!this.#keeper.isAlive) this.#keeper = this.#startKeeper();
    const how = this.#keeper.run({ program: javaProgram('java'), args: this.#javaArguments(), cwd: process.cwd() });
    const outcome = await Promise.race([how, new Promise<boolean>((resolve) => (this.#onOutcome = resolve))]);
    if (outcome === true) return { how };
    await Promise.all([how, sleep(LAST_OUTPUT_MS)]);
    const cause = this.#causes.join(' ') || `Java ended with ${await how}. ${this.#lastLine}`.trim();
    const message = `Tomcat ${this.tomcat.version} could not start the application: ${cause}`;
    const fix = "Tomcat's whole log stands above. Mend the cause, or give a Tomcat that the application is made for.";
    throw new StartError([error('BRIDGE_TOMCAT_FAILED', startOf(this.deployment.descriptor.file), message, fix)]);
  }

  async #keepRunning(first: { how: Promise<string> }): Promise<void> {
    let problem = `Tomcat has ended with ${await first.how}`;
    for (let pause = FIRST_RESTART_MS; !this.#isClosed;) {
      const message = `BRIDGE_TOMCAT_FAILED: ${problem}. It is started again`;
      this.log({ level: 'error', message, details: { code: 'BRIDGE_TOMCAT_FAILED' } });
      await sleep(pause, undefined, { ref: false });
      if (this.#isClosed) return;
      const running = await this.#launch().catch(() => undefined);
      pause = running ? FIRST_RESTART_MS : Math.min(pause * 2, LONGEST_RESTART_MS);
      problem = running ? `Tomcat has ended with ${await running.how}` : 'Tomcat could not start';
    }
  }

  #javaArguments(): string[] {
    const { home } = this.tomcat;
    const properties = {
      'java.util.logging.manager': 'org.apache.juli.ClassLoaderLogManager',
      'java.protocol.handler.pkgs': 'org.apache.catalina.webresources',
      'org.apache.tomcat.util.digester.PROPERTY_SOURCE': this.options.env
        ? 'org.apache.tomcat.util.digester.EnvironmentPropertySource'
        : undefined,
      ...this.options.properties,
      'catalina.home': home,
      'catalina.base': this.#base,
      'java.io.tmpdir': path.join(this.#base, 'temp'),
      'java.util.logging.config.file': path.join(this.#base, 'conf/logging.properties'),
      'webxml.bridge.key': this.keyFile,
      [PORT_PROPERTY]: String(this.#port),
    };
    return [
      // Java 8 has no `--add-opens`, and the JVM's performance data would be left in the system's temporary folder.
      '-XX:+IgnoreUnrecognizedVMOptions',
      '-XX:+PerfDisableSharedMem',
      ...OPENED_PACKAGES.map((name) => `--add-opens=${name}=ALL-UNNAMED`),
      ...wordsOf(`${process.env.JAVA_OPTS ?? ''} ${process.env.CATALINA_OPTS ?? ''}`),
      ...Object.entries(properties).flatMap(([name, value]) => (value === undefined ? [] : `-D${name}=${value}`)),
      '-cp',
      ['bootstrap.jar', 'tomcat-juli.jar'].map((jar) => path.join(home, 'bin', jar)).join(path.delimiter),
      'org.apache.catalina.startup.Bootstrap',
      'start',
    ];
  }

  #onLine(line: string): void {
    const outcome = /^webxml-bridge (?:up (\d+)|failed)$/.exec(line);
    if (outcome && this.#onOutcome) {
      if (outcome[1] !== undefined) this.#port = Number(outcome[1]);
      this.#onOutcome(outcome[1] !== undefined);
      this.#onOutcome = undefined;
      return;
    }
    if (line.trim() === '') return;
    const [, word = '', text = line] = /^(SEVERE|WARNING|INFO): (.*)$/s.exec(line) ?? [];
    this.#noteCause(word, text);
    this.log({
      level: LEVELS[word] ?? 'info',
      message: `Tomcat: ${text.replaceAll('\t', '  ')}`,
      details: { code: 'Tomcat' },
    });
  }

  #noteCause(word: string, text: string): void {
    this.#lastLine = text;
    if (word === 'SEVERE') this.#errorCount++;
    if (this.#errorCount !== 1) return;
    if (word === 'SEVERE') this.#causes = [text.replace(/(?<!\.)$/, '.')];
    else if (word === '' && /^(?:Caused by: )?[\w.$]+(?:Exception|Error)\b/.test(text))
      this.#causes[1] = text.replace('Caused by: ', '');
  }
}

/** Splits as a shell would, for quotes and spaces only. */
function wordsOf(text: string): string[] {
  return (text.match(/(?:[^\s"']|"[^"]*"|'[^']*')+/g) ?? []).map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'),
  );
}
