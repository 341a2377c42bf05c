// The JSP API, as ported tags and the Java in pages see it.
export {
  ELException,
  JspException,
  JspTagException,
  MethodNotFoundException,
  PropertyNotFoundException,
  SkipPageException,
} from './exceptions.js';
export { BodyContent, JspWriter } from './jsp-writer.js';
export { ErrorData, PageContext, PageContext as JspContext } from './page-context.js';
export * from './tag-support.js';
