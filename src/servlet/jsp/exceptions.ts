import { Exception, inPackage, RuntimeException } from '../../java/library/lang/throwable.js';

export class JspException extends Exception {}
export class JspTagException extends JspException {}
/** Ends the page, from inside a tag. */
export class SkipPageException extends JspException {}
inPackage('jakarta.servlet.jsp', { JspException, JspTagException, SkipPageException });

export class ELException extends RuntimeException {}
export class PropertyNotFoundException extends ELException {}
export class PropertyNotWritableException extends ELException {}
export class MethodNotFoundException extends ELException {}
inPackage('jakarta.el', {
  ELException,
  PropertyNotFoundException,
  PropertyNotWritableException,
  MethodNotFoundException,
});
