import fs from 'node:fs';
import path from 'node:path';
import {
  error,
  java,
  messageOf,
  quote,
  warning,
  type ComponentDeclaration,
  type Environment,
  type Located,
  type Param,
  type Position,
} from '../../api/index.js';
import { FILE, HEADERS, PARAMS } from './params.js';

/**
 * The parameters in force: system properties, then the configuration file or else the init-params.
 * Gives nothing after it has reported an error.
 */
export function paramsInForce(declaration: ComponentDeclaration, environment: Environment): Param[] | undefined {
  const system = Object.keys(PARAMS).flatMap((name) => {
    const text = environment.deployment.property(name);
    return text === undefined ? [] : [param(name, text, declaration.at)];
  });
  const isFile = ({ name }: Param): boolean => name.text === FILE;
  const file = system.filter(isSet).find(isFile) ?? declaration.params.find(isFile);
  const written = file ? readFile(file.value, environment) : declaration.params;
  if (!written) return undefined;
  const overruled = (param: Param): boolean => system.some(({ name }) => name.text === param.name.text);
  for (const { name } of file ? declaration.params.filter((each) => !isFile(each)) : []) {
    const message = `${quote(name.text)} is ignored, because ${FILE} replaces every init-param`;
    environment.report(warning('CORS_SETTING_IGNORED', name.at, message, 'Move it into that file.'));
  }
  return [...written.filter((each) => !overruled(each)), ...system].filter(isSet);
}

function param(name: string, text: string, at: Position): Param {
  return { name: { text: name, at }, value: { text, at } };
}

/** A blank value stands for the default, even where that is `*`. */
function isSet({ name, value }: Param): boolean {
  return name.text === HEADERS || java.trim(value.text) !== '';
}

function findFile(name: string, { documentRoot, classPath }: Environment['deployment']): string | undefined {
  const absolute = path.posix.normalize(`/${name}`);
  const folders = documentRoot === undefined ? classPath : [documentRoot, ...classPath];
  const candidates = [...folders.map((folder) => path.join(folder, absolute)), absolute];
  return candidates.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

function readFile({ text: name, at }: Located, { deployment, report }: Environment): Param[] | undefined {
  try {
    const found = findFile(name, deployment);
    if (found === undefined) throw new Error('there is no such file in the application, on its class path or on disk');
    const file = deployment.displayName(found);
    // The file may serve other purposes too, and their entries are none of this filter's business.
    return [...java.parseProperties(fs.readFileSync(found, 'latin1'))]
      .filter(([key]) => key.startsWith('cors.'))
      .map(([key, { value, line }]) => param(key, value, { file, line, column: 1 }));
  } catch (thrown) {
    const fix = 'Name a properties file such as /WEB-INF/cors.properties. One inside a jar has to be taken out of it.';
    report(error('CORS_FILE_UNREADABLE', at, `${FILE} ${quote(name)}: ${messageOf(thrown)}`, fix));
    return undefined;
  }
}
