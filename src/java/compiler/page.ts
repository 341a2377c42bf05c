// Compiles a page as Jasper does: as one class, whose method has the scriptlets in order. The page's own JavaScript
// stands in that method as labelled blocks.
import { block, declareLocal, flowAround } from './blocks.js';
import { asText } from './concatenation.js';
import type { Context } from './context.js';
import { cast, convert, nonNull } from './conversions.js';
import { NEVER_NULL, NULLABLE } from './facts.js';
import { join } from './loops.js';
import { methodContext } from './methods.js';
import { mayBeOwnClass } from './missing-classes.js';
import type { FindClass, Method } from './model.js';
import { store } from './operators.js';
import type {
  CompiledPage,
  EmbeddedExpression,
  JavaText,
  PagePart,
  PageSource,
  Problem,
  SourceLine,
} from './page-model.js';
import type { ParseJava } from './parser.js';
import { Program, type ArgumentChecks } from './program.js';
import { readSourceFile } from './source-classes.js';
import { attempt, refuse, Unsupported, type Syntax } from './syntax.js';
import { CHAR, OBJECT } from './types.js';
import { merge, valueOf } from './value.js';

const IMPLICIT_IMPORTS = ['jakarta.servlet.*', 'jakarta.servlet.http.*', 'jakarta.servlet.jsp.*'];
const LABEL = /^\$part(\d+)$/;

export class PageCompilation {
  readonly #java: string[] = [];
  /** For each line of the Java class. */
  readonly #lines: SourceLine[] = [];
  readonly #parts: Exclude<PagePart, { kind: 'scriptlet' }>[] = [];
  /** The page's own JavaScript is put in last, since it may hold any character. */
  readonly #scripts: string[] = [];
  readonly #start: SourceLine;
  #waits = false;

  constructor(private readonly page: PageSource) {
    const at = (this.#start = { file: page.file, line: 1 });
    this.#add(`package org.apache.jsp; ${IMPLICIT_IMPORTS.map((name) => `import ${name};`).join(' ')}`, at);
    for (const imported of page.imports) this.#add(`import ${imported.java};`, imported.at);
    this.#add('class $Page extends jakarta.servlet.http.HttpServlet {', at);
    for (const declaration of page.declarations) this.#addText(declaration);
    this.#add('void $service() {', at);
    this.#addParts(page.body);
    this.#add('} }', this.#lines.at(-1) ?? at);
  }

  #add(java: string, at: SourceLine): void {
    for (const [index, line] of java.split(/\r\n?|\n/).entries()) {
      this.#java.push(line);
      this.#lines.push({ file: at.file, line: at.line + index });
    }
  }

  #addText({ java, at }: JavaText): void {
    this.#add(java, at);
  }

  #addParts(parts: readonly PagePart[]): void {
    for (const part of parts) {
      if (part.kind === 'scriptlet') {
        this.#addText(part);
        continue;
      }
      this.#add(`$part${this.#parts.push(part) - 1}: {`, part.at);
      if (part.kind === 'variable') this.#add(`${part.type} ${part.name};`, part.at);
      for (const piece of part.kind === 'script' ? part.code : []) {
        if (typeof piece === 'string') continue;
        if ('java' in piece)
          this.#add(`${piece.as === 'text' ? 'int' : piece.as} $value = (${piece.java}\n);`, piece.at);
        else this.#addBody(piece.body, part.at);
      }
      this.#add('}', this.#lines.at(-1) ?? part.at);
    }
  }

  #addBody(body: readonly PagePart[], at: SourceLine): void {
    this.#add('{', at);
    this.#addParts(body);
    this.#add('}', at);
  }

  compile(parse: ParseJava, findClass: FindClass, checks: ArgumentChecks): CompiledPage {
    const program = new Program(findClass, checks, {
      embedded: (context, node) => this.#embedded(context, node),
      method: (context, method, node) =>
        method.name === '$service' ? this.#service(context, method, node) : undefined,
    });
    const result = attempt(() => {
      const syntax = parse(this.page.file, this.#java.join('\n'));
      const file = readSourceFile(syntax, findClass);
      const last = file.classes[0]?.source?.declarations.at(-1);
      if (file.classes.length !== 1 || last?.optional('name')?.text !== '$service')
        refuse(last ?? syntax, 'The braces of the page do not balance.');
      return program.translate([file])[0];
    });
    const failed = { code: '', lines: [], classes: [], waits: false };
    if (!result || result instanceof Unsupported)
      return { ...failed, problems: result ? [this.#problem('', result)] : [] };
    const problems = result.unit.problems.map(({ member, cause }) => this.#problem(member, cause));
    if (problems.length > 0) return { ...failed, problems };

    const classes = [...new Set(result.imports.flatMap(({ from }) => from ?? []))];
    const imports = result.imports.map(
      ({ from, exported, name }) =>
        `const ${name} = ${from === undefined ? '$java' : `$classes[${classes.indexOf(from)}]`}.${exported};`,
    );
    const { code } = result.unit.module.finish(`'use strict'; ${imports.join(' ')}\n${result.code}\nreturn $Page;`);
    return { ...this.#withLines(code), classes, waits: this.#waits, problems };
  }

  #withLines(marked: string): Pick<CompiledPage, 'code' | 'lines'> {
    let current = this.#start;
    const lines: SourceLine[] = [];
    const texts = marked.split('\n').map((line) => {
      const text = line.replace(/\0([lh])(\d+)\0/g, (_, kind: string, index: string) => {
        if (kind === 'h') return this.#scripts[Number(index)] ?? '';
        current = this.#lines[Number(index) - 1] ?? current;
        return '';
      });
      lines.push(...text.split(/\r\n|[\r\n\u2028\u2029]/).map(() => current));
      return text;
    });
    return { code: texts.join('\n'), lines };
  }

  /** A problem in another file, such as a source that is not valid, is reported at the top of the page. */
  #problem(member: string, { at, message, className }: Unsupported): Problem {
    const isOwn = at.source.file === this.page.file;
    const place = isOwn ? (this.#lines[at.line - 1] ?? this.#start) : this.#start;
    const reason = isOwn ? message : `${message} (${at.source.file}:${at.line})`;
    return {
      ...place,
      member: member.replace(/^\$Page\.?(\$service)?/, '') || 'the page',
      reason,
      className: className !== undefined && mayBeOwnClass(className) ? className : undefined,
    };
  }

  #script(code: string): string {
    return `\0h${this.#scripts.push(code) - 1}\0`;
  }

  #service(classContext: Context, method: Method, node: Syntax): string {
    const { page } = this;
    const context = methodContext(classContext, method, 'this');
    const { body, unit } = context;
    body.waitWith = page.waitWith;
    const words = new Set(node.descendants().flatMap(({ type, text }) => (type === 'identifier' ? text : [])));
    for (const name of page.parameters) body.inventedNames.add(name);
    const code = attempt(() => {
      const variables = page.variables
        .filter(({ name }) => words.has(name))
        .map((variable) => {
          const type = unit.names.named(variable.type, node, context);
          context.facts.store(variable, variable.nullable ? NULLABLE : NEVER_NULL);
          return `let ${context.declare(variable.name, type, variable).code} = ${this.#script(variable.code)};\n`;
        });
      return variables.join('') + context.statements(node.get('body'));
    }, node);
    if (code instanceof Unsupported) unit.problems.push({ member: '', cause: code });
    this.#waits = page.waits || body.waits.length > 0;
    const prefix = !this.#waits ? '' : page.waitWith === 'yield' ? '*' : 'async ';
    return `${prefix}$service(${page.parameters.join(', ')}) {\n${code instanceof Unsupported ? '' : code}\n}`;
  }

  #embedded(context: Context, node: Syntax): string | undefined {
    const part = this.#parts[Number(LABEL.exec(node.first.text)?.[1])];
    if (!part) return undefined;
    const pieces = [...node.last.children];
    const texts = part.kind === 'script' ? part.code.filter((piece) => typeof piece === 'string') : [part.code];
    if (texts.some((text) => /\b(yield|await)\b/.test(text.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, '')))) {
      const isInService = context.scopes().findLast(({ isClass }) => !isClass)?.body === context.body;
      if (!isInService)
        refuse(node, 'This part of the page may have to wait, so it cannot stand inside a lambda or a class.');
      context.body.waits.push(node);
    }
    const next = (): Syntax => pieces.shift() ?? refuse(node, 'The braces inside this tag do not balance.');
    const code =
      part.kind === 'variable'
        ? this.#variable(context, next(), part.code)
        : `{ ${part.code.map((piece) => (typeof piece === 'string' ? this.#script(piece) : 'java' in piece ? optionally(context, () => expression(context, next(), piece)) : tagBody(context, next()))).join('')}\n}`;
    return pieces.length === 0 ? code : refuse(node, 'The braces inside this tag do not balance.');
  }

  #variable(context: Context, node: Syntax, script: string): string {
    const type = context.type(node.get('type'));
    const value = cast(
      context,
      valueOf(`((${this.#script(script)}) ?? null)`, context.known(OBJECT), NULLABLE),
      type,
      node,
    );
    const { code, slot } = declareLocal(context, node.get('declarator'), type);
    store(context, slot, value);
    return `let ${code} = ${value.code};`;
  }
}

/** The page's own code may skip an expression, so what it has checked for null does not count afterwards. */
function optionally({ body }: Context, translate: () => string): string {
  const before = body.flow;
  const code = translate();
  body.flow = merge([before, body.flow]);
  return code;
}

function expression(context: Context, node: Syntax, { as }: EmbeddedExpression): string {
  const written = node.get('declarator').get('value');
  if (as !== 'text') {
    const type = context.type(node.get('type'));
    return convert(context, context.expression(written, type), type, written).code;
  }
  const value = context.expression(written);
  const isCharacters = value.type.kind === 'array' && value.type.element === CHAR;
  return isCharacters ? `${nonNull(context, value).code}.join('')` : asText(context, value, written);
}

/** A tag may run its body any number of times, and a jump out of it would mean something else in Jasper's loops. */
function tagBody(context: Context, node: Syntax): string {
  const { jumps } = context.body;
  const flow = flowAround(context, [node]);
  const outer = jumps.splice(0);
  join(context, [flow]);
  const code = block(context, node);
  jumps.push(...outer);
  join(context, [flow]);
  return code;
}
