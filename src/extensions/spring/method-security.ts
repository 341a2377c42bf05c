import { warning, type Report } from '../../core/finding.js';
import type { XmlElement } from '../../descriptor/xml-model.js';
import { isElement } from './beans/elements.js';

/** The chain and each `DispatcherServlet` come across the same element. */
const reported = new WeakSet<XmlElement>();

export function isMethodSecurity(element: XmlElement): boolean {
  return isElement(element, 'security', 'global-method-security', 'method-security');
}

export function reportMethodSecurity(element: XmlElement, report: Report): void {
  if (!isMethodSecurity(element) || reported.has(element)) return;
  reported.add(element);
  const message = `<${element.name}> guards Java methods, which do not run here, so it guards no ported code`;
  const fix = 'Whoever ports such a method must port its checks too, such as @PreAuthorize and @Secured.';
  report(warning('SPRING_GUARD_IN_JAVA', element.at, message, fix));
}
