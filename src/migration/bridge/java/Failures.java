package webxml.bridge;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.catalina.Context;
import org.apache.tomcat.util.descriptor.web.ErrorPage;

/** Exceptions cross as the names of their classes and a message, which is what an error page is chosen by. */
final class Failures {
  private static final int MAX_CAUSES = 4;
  private static final List<String> PACKAGES =
      Arrays.asList("jakarta.servlet.", "java.lang.", "java.io.", "java.util.");

  private final Context context;
  /** Those that went to Node, so that one which comes back is thrown as it was. */
  private final List<Throwable> sent = new ArrayList<>();

  Failures(Context context) {
    this.context = context;
  }

  Object describe(Throwable thrown) {
    return describe(thrown, MAX_CAUSES);
  }

  private Object describe(Throwable thrown, int causesLeft) {
    sent.add(thrown);
    int id = sent.size() - 1;
    Throwable cause = causesLeft > 0 ? thrown.getCause() : null;
    return Json.object(
        "id", id,
        "names", namesOf(thrown.getClass()),
        "message", thrown.getMessage(),
        "cause", cause == null ? null : describe(cause, causesLeft - 1));
  }

  static List<String> namesOf(Class<?> type) {
    List<String> names = new ArrayList<>();
    for (Class<?> each = type; each != Object.class; each = each.getSuperclass()) names.add(each.getName());
    return names;
  }

  void raise(Object description) throws IOException, ServletException {
    Throwable thrown = create(description);
    if (thrown instanceof IOException) throw (IOException) thrown;
    if (thrown instanceof ServletException) throw (ServletException) thrown;
    if (thrown instanceof RuntimeException) throw (RuntimeException) thrown;
    throw new ServletException(thrown.getMessage(), thrown);
  }

  Throwable create(Object description) {
    Map<String, Object> fields = Json.map(description);
    if (fields.get("id") != null) return sent.get((int) Json.whole(fields.get("id")));
    String message = (String) fields.get("message");
    Throwable cause = fields.get("cause") == null ? null : create(fields.get("cause"));
    for (String name : Json.strings(fields.get("names"))) {
      for (String className : candidatesFor(name)) {
        Throwable created = instantiate(className, message, cause);
        if (created != null) return created;
      }
    }
    return new RuntimeException(message, cause);
  }

  /** Only the classes that the application's error pages name, and the JDK's and the Servlet API's own. */
  private List<String> candidatesFor(String simpleName) {
    List<String> classNames = new ArrayList<>();
    for (ErrorPage page : context.findErrorPages()) {
      String type = page.getExceptionType();
      if (type != null && type.replaceAll(".*[.$]", "").equals(simpleName)) classNames.add(type);
    }
    if (simpleName.matches("\\w+")) for (String prefix : PACKAGES) classNames.add(prefix + simpleName);
    return classNames;
  }

  private Throwable instantiate(String className, String message, Throwable cause) {
    Class<?> type;
    try {
      type = Class.forName(className, false, context.getLoader().getClassLoader());
    } catch (ClassNotFoundException absent) {
      return null;
    }
    if (!Exception.class.isAssignableFrom(type)) return null;
    Class<?>[] types = {String.class, Throwable.class};
    Object[] arguments = {message, cause};
    for (int count = cause == null ? 1 : 2; count >= 0; count--) {
      try {
        return (Throwable) type.getConstructor(Arrays.copyOf(types, count))
            .newInstance(Arrays.copyOf(arguments, count));
      } catch (ReflectiveOperationException noSuchConstructor) {
        // One with fewer parameters may exist.
      }
    }
    return null;
  }
}
