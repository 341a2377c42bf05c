package webxml.bridge;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the wrappers of a request and a response override. There, Tomcat's own answer cannot be assumed. */
final class Wrappers {
  private static final Pattern NAME = Pattern.compile("[\\w.\\-]{1,64}");

  private static final ClassValue<Set<String>> METHODS = new ClassValue<Set<String>>() {
    @Override
    protected Set<String> computeValue(Class<?> type) {
      Set<String> names = new HashSet<>();
      for (Class<?> each : ownClasses(type)) {
        for (Method method : each.getDeclaredMethods()) names.add(method.getName());
      }
      return names;
    }
  };

  private static final ClassValue<Set<String>> CONSTANTS = new ClassValue<Set<String>>() {
    @Override
    protected Set<String> computeValue(Class<?> type) {
      Set<String> constants = new LinkedHashSet<>();
      for (Class<?> each : ownClasses(type)) {
        if (each.getName().startsWith("org.springframework.")) continue;
        for (Class<?> outer = each; outer != null; outer = outer.getEnclosingClass()) addConstants(outer, constants);
      }
      return constants;
    }
  };

  private final List<Class<?>> types = new ArrayList<>();

  Wrappers(ServletRequest request, ServletResponse response) {
    for (ServletRequest each = request; each != null; ) {
      types.add(each.getClass());
      each = each instanceof ServletRequestWrapper ? ((ServletRequestWrapper) each).getRequest() : null;
    }
    for (ServletResponse each = response; each != null; ) {
      types.add(each.getClass());
      each = each instanceof ServletResponseWrapper ? ((ServletResponseWrapper) each).getResponse() : null;
    }
  }

  boolean override(String... methods) {
    for (Class<?> type : types) if (overrides(type, methods)) return true;
    return false;
  }

  /** Whether some wrapper watches the writer, and would miss what goes to the stream. */
  boolean watchOnlyWriter() {
    for (Class<?> type : types) {
      if (METHODS.get(type).contains("getWriter") && !METHODS.get(type).contains("getOutputStream")) return true;
    }
    return false;
  }

  /** A wrapper that supplies a header often forgets to list it, but has its name as a constant. */
  Set<String> constantsOf(String... methods) {
    Set<String> constants = new LinkedHashSet<>();
    for (Class<?> type : types) if (overrides(type, methods)) constants.addAll(CONSTANTS.get(type));
    return constants;
  }

  private static boolean overrides(Class<?> type, String[] methods) {
    for (String method : methods) if (METHODS.get(type).contains(method)) return true;
    return false;
  }

  /** The class and its superclasses, without those of the Servlet API and Tomcat's facades and dispatch wrappers. */
  private static List<Class<?>> ownClasses(Class<?> type) {
    List<Class<?>> classes = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      if (each.getName().matches("(?:java|jakarta.servlet|org\\.apache\\.catalina\\.(?:core|connector))\\..*")) break;
      classes.add(each);
    }
    return classes;
  }

  /** Reads the constant pool, as section 4.4 of the JVM specification lays it out. */
  private static void addConstants(Class<?> type, Set<String> constants) {
    try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (file == null) return;
      DataInputStream in = new DataInputStream(file);
      in.readLong();
      String[] texts = new String[in.readUnsignedShort()];
      List<Integer> literals = new ArrayList<>();
      for (int index = 1; index < texts.length; index++) {
        int tag = in.readUnsignedByte();
        if (tag == 1) texts[index] = in.readUTF();
        else if (tag == 8) literals.add(in.readUnsignedShort());
        else in.readFully(new byte[entryLength(tag)]);
        if (tag == 5 || tag == 6) index++;
      }
      for (int literal : literals) if (NAME.matcher(texts[literal]).matches()) constants.add(texts[literal]);
    } catch (IOException unreadable) {
      // A name that is missed here is noticed when Node's answer is verified.
    }
  }

  private static int entryLength(int tag) {
    switch (tag) {
      case 5: case 6: return 8;
      case 7: case 16: case 19: case 20: return 2;
      case 15: return 3;
      default: return 4;
    }
  }
}
