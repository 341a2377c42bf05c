// What a page hands to the compiler, and what it gets back.

export interface SourceLine {
  file: string;
  line: number;
}

/** Java that cannot be compiled exactly. */
export interface Problem extends SourceLine {
  /** The method, field or class that it stands in. */
  member: string;
  reason: string;
  /** The class that is missing or not ported, if that is the obstacle. */
  className?: string;
}

/** A piece of Java. `at` is the line on which its text starts. */
export interface JavaText {
  java: string;
  at: SourceLine;
}

/**
 * A Java expression inside the page's own JavaScript. `as` is the Java type that it is assigned to (`Object` boxes it),
 * or `text` for the string that `out.print` would write.
 */
export interface EmbeddedExpression extends JavaText {
  as: string;
}

/** A block of the page, such as a tag's body. It must stand inline, not in a function: its Java may wait or return. */
export interface EmbeddedBody {
  body: PagePart[];
}

export type PagePart =
  /** A scriptlet. Its braces need not balance within the part. */
  | ({ kind: 'scriptlet' } & JavaText)
  /** One statement of the page's own JavaScript, whose pieces are joined. Its own names must start with `$`. */
  | { kind: 'script'; code: (string | EmbeddedExpression | EmbeddedBody)[]; at: SourceLine }
  /** Declares a Java variable, as `jsp:useBean` does. The value of the JavaScript `code` is cast to `type`. */
  | { kind: 'variable'; name: string; type: string; code: string; at: SourceLine };

export interface PageSource {
  file: string;
  /** Such as `java.util.*` or `static java.lang.Math.max`. The packages that every JSP imports are added. */
  imports: JavaText[];
  /** The implicit objects. `code` is evaluated at the start of a request, and only if the page's Java uses the name. */
  variables: { name: string; type: string; code: string; nullable?: boolean }[];
  declarations: JavaText[];
  body: PagePart[];
  /** The parameters of the method `$service`, for the page's own JavaScript. */
  parameters: string[];
  /** With `yield`, `$service` is a generator that yields whatever may be a promise, and is sent its value. */
  waitWith: 'await' | 'yield';
  /** Whether the page's own JavaScript uses that keyword. */
  waits: boolean;
}

export interface CompiledPage {
  /**
   * The body of a function of `$java`, the exports of `webxml/java`, and `$classes`, the modules of `classes` in order.
   * It returns the page's class, which has the page's declarations and `$service`. It extends `HttpServlet`.
   */
  code: string;
  /** The place in the page of each line of `code`. */
  lines: SourceLine[];
  /** The ported classes that the page uses. */
  classes: string[];
  /** Whether `$service` is async, or a generator. */
  waits: boolean;
  /** If there is one, `code` must not run. */
  problems: Problem[];
}
