import { JSP_SERVLET_CLASS, type Descriptor } from '../../descriptor/model.js';

/** A parameter of the servlet that runs the pages. A `<jsp-file>` inherits them. */
export function servletParameter({ servlets }: Descriptor, name: string): string | undefined {
  const servlet = servlets.find(({ className, jspFile }) => className.text === JSP_SERVLET_CLASS && !jspFile);
  return servlet?.params.find((param) => param.name.text === name)?.value.text;
}
