package probe;

import jakarta.servlet.ServletContext;

/** What no response can show, kept until a later request asks for it. Its twin is journal.ts. */
final class Journal {
  private static final String ATTRIBUTE = "probe.journal";

  static synchronized void add(ServletContext context, String entry) {
    Object earlier = context.getAttribute(ATTRIBUTE);
    context.setAttribute(ATTRIBUTE, earlier == null ? entry : earlier + "; " + entry);
  }

  static synchronized Object take(ServletContext context) {
    Object entries = context.getAttribute(ATTRIBUTE);
    context.removeAttribute(ATTRIBUTE);
    return entries;
  }
}
