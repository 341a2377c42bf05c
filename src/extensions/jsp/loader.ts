// Makes what answers at the path of a page: the page itself, the module that stands in for it, or a refusal.
import { importDefault } from '../../container/classes/modules.js';
import { userServlet } from '../../container/classes/user-servlet.js';
import { attributePrefix } from '../../container/runtime/dispatcher.js';
import { logFailure } from '../../container/runtime/failures.js';
import { declineJsp } from '../../container/static/jsp-servlet.js';
import { orElse, type Awaitable } from '../../core/awaitable.js';
import { messageOf, quote } from '../../core/printable.js';
import type { ServletDeclaration } from '../../descriptor/model.js';
import type { Runtime } from '../../filters/definition.js';
import { NotSupportedError } from '../../java/not-supported.js';
import type { ServletConfig } from '../../servlet/components.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { fixFor, type Pages } from './pages.js';
import { JasperException, placeOf } from './runtime/failures.js';
import { Linker } from './runtime/link.js';
import { Page } from './runtime/page.js';
import type { Obstacle, Translation, Translator } from './translator.js';

export interface LoadedPage {
  isCurrent(): boolean;
  service(this: void, request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
  destroy?(this: void): Promise<void>;
}

export interface LoadSetting {
  readonly declaration: ServletDeclaration;
  readonly config: ServletConfig;
  readonly pages: Pages;
  readonly runtime: Runtime;
}

const linkers = new WeakMap<Translator, Linker>();

export async function loadPage(path: string, setting: LoadSetting): Promise<LoadedPage> {
  const translator = await setting.pages.translator();
  const translation = await translator.translate(path);
  const { units, obstacle, standIn } = translation;
  const isCurrent = (): boolean => translator.isCurrent(units);
  if (obstacle) return { isCurrent, service: refusal(path, obstacle, setting) };
  const needsPorts =
    standIn !== undefined ||
    units.some(({ program }) => program && program.classes.length + program.javaClasses.length > 0);
  if (needsPorts && !setting.runtime.runsUserCode) return { isCurrent, service: () => undefined };
  return {
    isCurrent,
    ...(await (standIn === undefined
      ? compiled(path, translation, translator, setting)
      : module(path, standIn, setting))),
  };
}

function refusal(
  path: string,
  { line, reason, isInvalid, missingClasses }: Obstacle,
  { runtime }: LoadSetting,
): LoadedPage['service'] {
  return (request, response) => {
    if (isInvalid) throw new JasperException(`${quote(path)} has a mistake at line ${line}: ${reason}`);
    declineJsp(path, request, response, runtime.log, {
      why: `cannot run, because of line ${line}: ${reason}`,
      fix: fixFor({ path, missingClasses }),
    });
  };
}

async function module(
  path: string,
  file: string,
  { declaration, runtime }: LoadSetting,
): Promise<Pick<LoadedPage, 'service'>> {
  const load = (): Promise<unknown> => importDefault(file);
  const named = { ...declaration, className: { ...declaration.className, text: path } };
  const servlet = await userServlet(
    { kind: 'servlet', declaration: named, status: 'ported', implementation: { form: 'module', file, load } },
    load,
    runtime,
  );
  return { service: (request, response) => servlet.service(request, response) };
}

async function compiled(
  path: string,
  { units }: Translation,
  translator: Translator,
  setting: LoadSetting,
): Promise<Omit<LoadedPage, 'isCurrent'>> {
  const { config, pages, runtime } = setting;
  const { tomcat } = pages.environment;
  const linker = linkers.get(translator) ?? new Linker(translator.classes);
  linkers.set(translator, linker);
  const [unit] = await linker.link(units);
  if (!unit) throw new JasperException(`${quote(path)} has not been translated`);
  const page = new Page(unit, {
    config,
    apiPackage: attributePrefix(tomcat),
    limitsMethods: !tomcat.name.startsWith('7.'),
    onHandled: (thrown) => logFailure(runtime.log, `the error page of ${quote(path)} is shown`, thrown),
  });
  await page.init();
  return {
    destroy: () => page.destroy(),
    service: (request, response) =>
      orElse(
        () => (isPrecompileRequest(request) ? undefined : page.service(request, response)),
        (thrown) => {
          if (!(thrown instanceof NotSupportedError) || response.isCommitted()) throw thrown;
          const { file, line } = placeOf(thrown) ?? { file: path, line: 1 };
          const why = `cannot go on, because of line ${line} of ${quote(file)}: ${messageOf(thrown)}`;
          declineJsp(path, request, response, runtime.log, { why, fix: fixFor({ path }) });
        },
      ),
  };
}

/** Jasper answers such a request without running the page. */
function isPrecompileRequest(request: HttpServletRequest): boolean {
  const [, rest] = /jsp_precompile([^&]*)/.exec(request.getQueryString() ?? '') ?? [];
  if (rest === undefined || /^[^=]/.test(rest)) return false;
  if (['', '=true', '=false'].includes(rest)) return true;
  throw new JasperException('the parameter jsp_precompile must be true or false');
}
