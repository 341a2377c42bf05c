// The start of a servlet that stands in for a page which cannot run.
import fs from 'node:fs';
import type { PageStatus } from '../container/plan/extension.js';
import { commentedText, UNPORTED_MARK } from '../java/compiler/comments.js';
import { quote } from '../java/compiler/literals.js';
import { findCharset } from '../java/charsets.js';
import type { OutputModule } from './translation.js';

/** Whatever in a page is not plain text: directives, Java, tags with a prefix, and the Expression Language. */
const DYNAMIC = /(<%--[^]*?--%>|<%[^]*?%>|<\/?[\w-]+:[\w.-]+(?:"[^"]*"|'[^']*'|[^>"'])*>|[$#]\{[^}]*\})/;

/** @param file Where the page lies on disk. */
export function pageSkeleton(page: PageStatus, file: string): OutputModule {
  const bytes = fs.readFileSync(file);
  const head = bytes.toString('latin1');
  const encoding = (/pageEncoding\s*=\s*["']([\w-]+)/.exec(head) ?? /charset=([\w-]+)/.exec(head))?.[1] ?? 'UTF-8';
  const source = (findCharset(encoding)?.decode(bytes) ?? head).replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const contentType = /contentType\s*=\s*["']([^"']+)/.exec(source)?.[1] ?? 'text/html';
  const steps = source.split(DYNAMIC).flatMap((piece, index) => {
    if (index % 2 === 1) return commentedText(piece);
    return piece.trim() === '' ? [] : piece.split(/(?<=\n)/).map((line) => `out.write(${quote(line)});`);
  });
  const reason = (page.reason ?? 'The page cannot run.').replace(/\s+/g, ' ');
  const text = `import { HttpServlet, type HttpServletRequest, type HttpServletResponse } from 'webxml';

    ${commentedText(`Stands in for ${page.path} once the note below is gone. What was not plain text is in comments.`)}
    export default class Page extends HttpServlet {
      override async service(request: HttpServletRequest, response: HttpServletResponse): Promise<void> {
        ${UNPORTED_MARK} ${reason}
        response.setContentType(${quote(contentType)});
        const out = response.getWriter();
        ${steps.join('\n')}
        throw new Error(${quote(`${page.path} has not been ported yet.`)});
      }
    }
  `;
  const problems = [{ file: page.file, line: page.line ?? 1, member: 'the page', reason }];
  return { name: page.path, path: `${page.path.slice(1)}.ts`, text, imports: [], typeImports: [], problems };
}
