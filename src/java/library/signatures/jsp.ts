export const JSP = `
abstract class jakarta.servlet.jsp.JspWriter extends java.io.Writer
  void write(String) => $this.write($0)
  void write(String, int, int) => !
  void write(int) => $this.write(String.fromCharCode($0))
  void write(char[]) => $this.write($0.join(''))
${['print', 'println']
  .map(
    (name) => `
  void ${name}(String?)
  void ${name}(Object?)
  void ${name}(boolean)
  void ${name}(char)
  void ${name}(int)
  void ${name}(long)
  void ${name}(float) => $this.${name}(@floatToString($0))
  void ${name}(double) => $this.${name}(@doubleToString($0))
  void ${name}(char[]) => $this.${name}($0.join(''))`,
  )
  .join('')}
  void println()
  void newLine()
  JspWriter append(CharSequence?)
  JspWriter append(char)
  void clear()
  void clearBuffer()
  void flush()
  void close()
  int getBufferSize()
  int getRemaining()
  boolean isAutoFlush()

abstract class jakarta.servlet.jsp.tagext.BodyContent extends JspWriter
  String getString()
  JspWriter getEnclosingWriter()
  void writeOut(java.io.Writer)
  void clearBody()

abstract class jakarta.servlet.jsp.JspContext
  JspWriter getOut()
  Object? getAttribute(String)
  Object? getAttribute(String, int)
  Object? findAttribute(String)
  void setAttribute(String, Object?)
  void setAttribute(String, Object?, int)
  void removeAttribute(String)
  void removeAttribute(String, int)
  int getAttributesScope(String)
  Enumeration<String> getAttributeNamesInScope(int) => @enumerationOf($this.getAttributeNamesInScope($0))
  JspWriter pushBody(java.io.Writer)
  JspWriter popBody()

abstract class jakarta.servlet.jsp.PageContext extends JspContext
  static int PAGE_SCOPE = 1
  static int REQUEST_SCOPE = 2
  static int SESSION_SCOPE = 3
  static int APPLICATION_SCOPE = 4
  ServletRequest getRequest()
  ServletResponse getResponse()
  HttpSession? getSession()
  ServletConfig getServletConfig()
  ServletContext getServletContext()
  Object getPage()
  Exception? getException() => $this.getException() == null ? null : @cast(@caught($this.getException()), @Exception)
  ErrorData getErrorData()
  BodyContent pushBody()
  waits void include(String)
  waits void include(String, boolean)
  waits void forward(String)

final class jakarta.servlet.jsp.ErrorData
  Throwable? getThrowable() => $this.getThrowable() == null ? null : @caught($this.getThrowable())
  int getStatusCode() => Number($this.getStatusCode())
  String? getRequestURI() => @cast($this.getRequestURI(), @JavaString)
  String? getServletName() => @cast($this.getServletName(), @JavaString)

${[
  'jsp.JspException extends Exception',
  'jsp.JspTagException extends JspException',
  'jsp.SkipPageException extends JspException',
]
  .map(
    (header) => `
class jakarta.servlet.${header}
  new()
  new(String?)
  new(String?, Throwable?)
  new(Throwable?)`,
  )
  .join('\n')}

class jakarta.el.ELException extends RuntimeException
class jakarta.el.PropertyNotFoundException extends ELException
class jakarta.el.MethodNotFoundException extends ELException

interface jakarta.servlet.jsp.tagext.JspTag

interface jakarta.servlet.jsp.tagext.Tag extends JspTag
  static int SKIP_BODY => @TagSupport.SKIP_BODY
  static int EVAL_BODY_INCLUDE => @TagSupport.EVAL_BODY_INCLUDE
  static int SKIP_PAGE => @TagSupport.SKIP_PAGE
  static int EVAL_PAGE => @TagSupport.EVAL_PAGE
  abstract void setPageContext(PageContext)
  abstract void setParent(Tag?)
  abstract Tag? getParent()
  abstract waits int doStartTag()
  abstract waits int doEndTag()
  abstract void release()

interface jakarta.servlet.jsp.tagext.IterationTag extends Tag
  static int EVAL_BODY_AGAIN => @TagSupport.EVAL_BODY_AGAIN
  abstract waits int doAfterBody()

interface jakarta.servlet.jsp.tagext.BodyTag extends IterationTag
  static int EVAL_BODY_BUFFERED => @BodyTagSupport.EVAL_BODY_BUFFERED
  static int EVAL_BODY_TAG => @BodyTagSupport.EVAL_BODY_BUFFERED
  abstract void setBodyContent(BodyContent)
  abstract waits void doInitBody()

interface jakarta.servlet.jsp.tagext.SimpleTag extends JspTag
  abstract void setJspContext(JspContext)
  abstract void setParent(JspTag?)
  abstract JspTag? getParent()
  abstract void setJspBody(JspFragment)
  abstract waits void doTag()

interface jakarta.servlet.jsp.tagext.TryCatchFinally
  abstract waits void doCatch(Throwable)
  abstract waits void doFinally()

interface jakarta.servlet.jsp.tagext.DynamicAttributes
  abstract void setDynamicAttribute(String?, String, Object?)

abstract class jakarta.servlet.jsp.tagext.JspFragment
  waits void invoke(java.io.Writer?)
  JspContext getJspContext()

class jakarta.servlet.jsp.tagext.TagSupport implements IterationTag, Serializable
  new()
  protected PageContext pageContext
  protected String? id
  static Tag? findAncestorWithClass(Tag?, Class<?>?)
  void setPageContext(PageContext)
  void setParent(Tag?)
  Tag? getParent()
  String? getId()
  void setId(String?)
  Object? getValue(String)
  void setValue(String, Object)
  void removeValue(String)
  waits int doStartTag()
  waits int doAfterBody()
  waits int doEndTag()
  void release()

class jakarta.servlet.jsp.tagext.BodyTagSupport extends TagSupport implements BodyTag
  new()
  protected BodyContent? bodyContent
  BodyContent? getBodyContent()
  void setBodyContent(BodyContent)
  JspWriter getPreviousOut()
  waits void doInitBody()

class jakarta.servlet.jsp.tagext.SimpleTagSupport implements SimpleTag
  new()
  static JspTag? findAncestorWithClass(JspTag?, Class<?>?)
  protected JspContext getJspContext()
  protected JspFragment? getJspBody()
  void setJspContext(JspContext)
  void setParent(JspTag?)
  JspTag? getParent()
  void setJspBody(JspFragment)
  waits void doTag()
`;
