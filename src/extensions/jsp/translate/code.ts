// The JavaScript of a page while it is being put together. It has gaps for Java, which the Java compiler fills.
import type { EmbeddedBody, EmbeddedExpression, PagePart } from '../../../java/compiler/page-model.js';
import type { Place } from '../fault.js';

type Piece = string | EmbeddedExpression | EmbeddedBody;
export type Code = readonly Piece[];

/** A string that is put in is JavaScript. A page's own text must go through `literal`. */
export function js(texts: TemplateStringsArray, ...values: (string | number | Code)[]): Code {
  return texts.flatMap((text, index) => {
    const value = values[index] ?? '';
    // The lines of compiled Java are counted, so this code adds none.
    return [text.replace(/\s*\n\s*/g, ' '), ...(typeof value === 'object' ? value : [String(value)])];
  });
}

export function literal(value: string | number | boolean | null | undefined): string {
  return JSON.stringify(value ?? null).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
}

export function joined(codes: readonly Code[], separator = ''): Code {
  return codes.flatMap((code, index) => (index === 0 ? code : [separator, ...code]));
}

/** The value of something that may be a promise. The page is a generator, and stops only for a real one. */
export function waited(code: Code): Code {
  return js`(($w = ${code}) instanceof Promise ? yield $w : $w)`;
}

export function statement(code: Code, at: Place): PagePart {
  return { kind: 'script', code: ['{ ', ...code, ' }'], at };
}

export function block(body: PagePart[]): Code {
  return ['{ ', { body }, ' }'];
}

/** Gives nothing if there is Java in the parts. */
export function plainJavaScript(parts: readonly PagePart[]): string | undefined {
  let text = '';
  for (const part of parts) {
    if (part.kind !== 'script') return undefined;
    for (const piece of part.code) {
      const code = typeof piece === 'string' ? piece : 'body' in piece ? plainJavaScript(piece.body) : undefined;
      if (code === undefined) return undefined;
      text += code;
    }
  }
  return text;
}
