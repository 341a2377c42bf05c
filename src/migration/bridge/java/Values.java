package webxml.bridge;

import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The attribute values that cross in one call. Each collection and bean gets a number, by which Node later names it
 * to say what it has changed. So the Java object is edited in place, and a parallel request's changes stay.
 */
final class Values {
  private static final int MAX_DEPTH = 32;
  /** In characters. Every item counts as eight more. */
  private static final int MAX_VALUE_SIZE = 1 << 20;
  private static final int MAX_SNAPSHOT_SIZE = 8 << 20;

  final Failures failures;
  final Map<Long, Object> objects = new HashMap<>();
  /** The type that a bean declares for a collection, which tells what may be added to an empty one. */
  final Map<Object, Type> declaredTypes = new IdentityHashMap<>();
  private long lastId;
  private int snapshotSize;
  // These three belong to the attribute that is being written.
  private Map<Object, Long> seen;
  private int size;
  private boolean isShared;

  Values(Failures failures) {
    this.failures = failures;
  }

  void startSnapshot() {
    snapshotSize = 0;
  }

  /** A value that cannot cross becomes a marker with the reason, which Node throws if the attribute is read. */
  Object toNode(String name, Object value, boolean isShared) {
    this.isShared = isShared;
    seen = null;
    size = 0;
    try {
      if (name.startsWith("jakarta.servlet.") && name.endsWith(".mapping")) {
        return Arrays.asList("mapping", describeMapping(value));
      }
      Object written = write(value, 0);
      snapshotSize += size;
      return written;
    } catch (Uncrossable refused) {
      return Arrays.asList("opaque", refused.getMessage());
    } catch (RuntimeException failed) {
      return Arrays.asList("opaque", "it could not be read: " + failed);
    }
  }

  Object fromNode(Object written, Object previous, boolean isShared) {
    return new ValueReader(this, isShared).read(written, Object.class, previous);
  }

  void edit(List<Object> edit) {
    Object target = objects.get(Json.whole(edit.get(0)));
    new ValueReader(this, true).edit(target, (String) edit.get(1), edit.subList(2, edit.size()));
  }

  /** By reflection, since Tomcat 8.5 has no HttpServletMapping. */
  static Object describeMapping(Object mapping) {
    return Json.object(
        "match", String.valueOf(Reflection.call(mapping, "getMappingMatch")),
        "matchValue", Reflection.call(mapping, "getMatchValue"),
        "pattern", Reflection.call(mapping, "getPattern"),
        "servletName", Reflection.call(mapping, "getServletName"));
  }

  private Object write(Object value, int depth) {
    count(value instanceof String ? ((String) value).length() : 0);
    if (depth > MAX_DEPTH) throw new Uncrossable("it is nested more than " + MAX_DEPTH + " deep", true);
    if (value == null || value instanceof String || value instanceof Boolean) return value;
    if (value instanceof NodeValue) return Arrays.asList("node", ((NodeValue) value).handle);
    if (value instanceof Throwable) return Arrays.asList("error", failures.describe((Throwable) value));
    if (value instanceof Class && Throwable.class.isAssignableFrom((Class<?>) value)) {
      return Arrays.asList("errorClass", Failures.namesOf((Class<?>) value));
    }
    if (value instanceof byte[]) {
      count(((byte[]) value).length);
      return Arrays.asList("bytes", Base64.getEncoder().encodeToString((byte[]) value));
    }
    Object scalar = Scalars.toNode(value);
    return scalar != null ? scalar : writeObject(value, depth + 1);
  }

  private Object writeObject(Object value, int depth) {
    if (seen == null) seen = new IdentityHashMap<>();
    if (seen.containsKey(value)) return Arrays.asList("same", seen.get(value));
    String kind = kindOf(value);
    long id = ++lastId;
    seen.put(value, id);
    objects.put(id, value);
    List<Object> items = new ArrayList<>();
    if (kind.equals("bean")) {
      Beans.propertiesOf(value.getClass()).forEach((name, property) -> {
        items.add(name);
        items.add(writeProperty(value, property, depth));
      });
    } else if (value instanceof Map) {
      for (Map.Entry<?, ?> entry : new ArrayList<>(((Map<?, ?>) value).entrySet())) {
        items.add(write(entry.getKey(), depth));
        items.add(write(entry.getValue(), depth));
      }
    } else {
      for (Object item : itemsOf(value)) items.add(write(item, depth));
    }
    return Arrays.asList(kind, id, items);
  }

  private String kindOf(Object value) {
    String className = value.getClass().getName();
    // To read a lazy collection would query the database, or fail once its transaction has ended.
    boolean isLazy = className.startsWith("org.hibernate.") || className.startsWith("org.eclipse.persistence.");
    if (isShared || !isLazy) {
      if (value instanceof PlainObject) return "object";
      if (value instanceof Map) return "map";
      if (value instanceof Set) return "set";
      if (value instanceof List || value.getClass().isArray()) return "list";
    }
    if (!isLazy && !Beans.isBean(value.getClass())) {
      throw new Uncrossable("it holds a " + className + ", which has no form on Node", false);
    }
    if (!isShared) throw new Uncrossable("it holds a " + className, false);
    return "bean";
  }

  /** One property that cannot cross does not hold back the others. */
  private Object writeProperty(Object bean, Beans.Property property, int depth) {
    long lastIdBefore = lastId;
    try {
      Object value = property.read(bean);
      if (value instanceof Collection || value instanceof Map) declaredTypes.put(value, property.type);
      return write(value, depth);
    } catch (Uncrossable refused) {
      if (refused.isOverLimit) throw refused;
      seen.values().removeIf(id -> id > lastIdBefore);
      return Arrays.asList("opaque", refused.getMessage());
    } catch (ReflectiveOperationException | RuntimeException failed) {
      seen.values().removeIf(id -> id > lastIdBefore);
      Throwable cause = failed.getCause() == null ? failed : failed.getCause();
      return Arrays.asList("opaque", "it could not be read: " + cause);
    }
  }

  /** A copy, since another request may change the collection meanwhile. */
  static List<Object> itemsOf(Object value) {
    if (value instanceof Collection) return new ArrayList<>((Collection<?>) value);
    List<Object> items = new ArrayList<>();
    for (int index = 0; index < Array.getLength(value); index++) items.add(Array.get(value, index));
    return items;
  }

  private void count(int characters) {
    size += Math.min(characters, MAX_VALUE_SIZE) + 8;
    if (size > MAX_VALUE_SIZE) throw new Uncrossable("it is larger than 1 MiB", true);
    if (snapshotSize + size > MAX_SNAPSHOT_SIZE) {
      throw new Uncrossable("the attributes together are larger than 8 MiB", true);
    }
  }

  static final class Uncrossable extends RuntimeException {
    private static final long serialVersionUID = 1;

    final boolean isOverLimit;

    Uncrossable(String reason, boolean isOverLimit) {
      super(reason, null, false, false);
      this.isOverLimit = isOverLimit;
    }
  }
}
