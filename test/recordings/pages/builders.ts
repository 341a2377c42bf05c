import type { Case, CaseRequest } from '../../recorder/case.js';
import { tomcat, withPages } from '../../recorder/targets.js';

export const JASPER = withPages(tomcat());

export const PLAIN = '<%@ page contentType="text/plain;charset=UTF-8" pageEncoding="UTF-8" session="false" %>';
export const taglib = (prefix, uri) => `<%@ taglib prefix="${prefix}" uri="${uri}" %>`;
export const CORE = taglib('c', 'jakarta.tags.core');
export const JSTL = CORE + taglib('fn', 'jakarta.tags.functions') + taglib('fmt', 'jakarta.tags.fmt');

/** A raw template in which `@{x}` stands for a page's `${x}`. */
export const jsp = (texts, ...values) => String.raw(texts, ...values).replaceAll('@{', '${');

/** Each page outside `WEB-INF` is requested once for each of `variants`, and then come the `requests`. */
export function pages(
  name,
  files,
  { variants = [{}], requests = [], ...rest }: Partial<Case> & { variants?: CaseRequest[] } = {},
): Case {
  const paths = Object.keys(files).filter((file) => /^(?!WEB-INF).*\.jspx?$/.test(file));
  const each = paths.flatMap((file) =>
    variants.map((variant) => ({ ...variant, url: `${rest.contextPath ?? ''}/${file}${variant.url ?? ''}` })),
  );
  return { name, targets: [JASPER], webXml: [], compareBody: true, files, requests: [...each, ...requests], ...rest };
}

/** A page for each text, since an error in one would hide the rest. */
export function numbered(texts, start = PLAIN + JSTL) {
  return Object.fromEntries(texts.map((text, index) => [`${index}.jsp`, start + text]));
}

/** One page with a line for each text, which shows either its output or that it failed. */
export function lines(texts, start = PLAIN + JSTL) {
  return (
    start + texts.map((text) => `<c:catch var="failure">${text}</c:catch>\${empty failure ? '' : ' failed'}\n`).join('')
  );
}
