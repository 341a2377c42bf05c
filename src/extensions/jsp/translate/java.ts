// Hands a page that has Java in it to the Java compiler.
import { loadJavaCompiler, type JavaCompiler } from '../../../java/compiler/compiler.js';
import type { PagePart, PageSource } from '../../../java/compiler/page-model.js';
import { unsupported, type Place } from '../fault.js';
import type { Builder, Need } from './builder.js';
import { literal } from './code.js';

export interface CompiledJava {
  readonly code: string;
  readonly javaClasses: readonly string[];
  readonly javaLines: readonly Place[];
  readonly missing: readonly Need[];
}

let loading: Promise<JavaCompiler> | undefined;

export async function compileJava(
  file: string,
  onDisk: string,
  builder: Builder,
  body: PagePart[],
  parameters: string[],
): Promise<CompiledJava> {
  const { settings, classes } = builder.context;
  const source: PageSource = {
    // By this the library finds the application, for a page that reads a resource.
    file: onDisk,
    imports: [...settings.imports],
    variables: variablesOf(builder),
    declarations: builder.declarations,
    body,
    parameters,
    waitWith: 'yield',
    waits: true,
  };
  const compiler = await (loading ??= loadJavaCompiler());
  const compiled = compiler.compilePage(source, classes.forCompiler);
  const placeOf = ({ file: where, line }: Place): Place => ({ file: where === onDisk ? file : where, line });
  const lasting = compiled.problems.find(({ className }) => className === undefined);
  if (lasting) throw unsupported(placeOf(lasting), reasonOf(lasting.reason, builder));
  const missing = compiled.problems.map((problem) => ({ name: problem.className ?? '', at: placeOf(problem) }));
  return { code: compiled.code, javaClasses: compiled.classes, javaLines: compiled.lines.map(placeOf), missing };
}

/** The compiler's sentence as a clause. */
function reasonOf(sentence: string, { extraInfoClasses: [extraInfo] }: Builder): string {
  const reason = sentence
    .replace(/^\p{Lu}(?=\p{Ll}* )/u, (initial) => initial.toLowerCase())
    .replace(/\.$/, '')
    .replace(/^java /, 'Java ');
  if (extraInfo === undefined || !reason.endsWith('is not declared')) return reason;
  return `${reason}. If ${extraInfo} declares it, put a <variable> in the TLD instead of the <tei-class>`;
}

/** The implicit objects, and in a tag file its attributes. */
function variablesOf({
  context: { settings, description, javaNames },
  hasJavaInBufferedBody,
}: Builder): PageSource['variables'] {
  const variables: PageSource['variables'] = [
    { name: 'request', type: 'jakarta.servlet.http.HttpServletRequest', code: '$shared.request' },
    { name: 'response', type: 'jakarta.servlet.http.HttpServletResponse', code: '$shared.response' },
    { name: 'application', type: 'jakarta.servlet.ServletContext', code: '$page.getServletContext()' },
    { name: 'config', type: 'jakarta.servlet.ServletConfig', code: '$shared.config' },
    {
      name: 'out',
      type: 'jakarta.servlet.jsp.JspWriter',
      code: hasJavaInBufferedBody ? 'new $rt.CurrentWriter($page)' : '$shared.out',
    },
  ];
  if (settings.usesSession) {
    variables.push({
      name: 'session',
      type: 'jakarta.servlet.http.HttpSession',
      code: '$shared.session',
      nullable: true,
    });
  }
  if (settings.isErrorPage) {
    const code = '$page.getException()';
    variables.push({ name: 'exception', type: 'java.lang.Throwable', code, nullable: true });
  }
  if (!description) {
    variables.push({ name: 'pageContext', type: 'jakarta.servlet.jsp.PageContext', code: '$page' });
    return [...variables, { name: 'page', type: 'java.lang.Object', code: '$shared.servlet' }];
  }
  variables.push({ name: 'jspContext', type: 'jakarta.servlet.jsp.JspContext', code: '$page' });
  for (const [name, { type = 'java.lang.String', isFragment }] of description.attributes) {
    if (!javaNames.has(name)) continue;
    const code = `$page.getAttribute(${literal(name)})`;
    variables.push({ name, type: isFragment ? 'jakarta.servlet.jsp.tagext.JspFragment' : type, code, nullable: true });
  }
  return variables;
}
