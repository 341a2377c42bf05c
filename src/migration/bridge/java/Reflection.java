package webxml.bridge;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;

/** For the few fields that Tomcat keeps private, and for libraries that the bridge is not compiled against. */
final class Reflection {
  private static final ClassValue<Map<String, Field>> FIELDS = new ClassValue<Map<String, Field>>() {
    @Override
    protected Map<String, Field> computeValue(Class<?> type) {
      Map<String, Field> fields = new HashMap<>();
      for (Class<?> each = type; each != null; each = each.getSuperclass()) {
        for (Field field : each.getDeclaredFields()) fields.putIfAbsent(field.getName(), field);
      }
      return fields;
    }
  };

  private static final ClassValue<Map<String, Method>> GETTERS = new ClassValue<Map<String, Method>>() {
    @Override
    protected Map<String, Method> computeValue(Class<?> type) {
      Map<String, Method> getters = new HashMap<>();
      for (Method method : type.getMethods()) {
        if (method.getParameterCount() == 0 && !method.isBridge()) getters.put(method.getName(), method);
      }
      return getters;
    }
  };

  private Reflection() {}

  static boolean hasField(Class<?> type, String name) {
    return FIELDS.get(type).containsKey(name);
  }

  static Object get(Object target, String name) {
    try {
      return field(target, name).get(target);
    } catch (IllegalAccessException denied) {
      throw new IllegalStateException(denied);
    }
  }

  static void set(Object target, String name, Object value) {
    try {
      field(target, name).set(target, value);
    } catch (IllegalAccessException denied) {
      throw new IllegalStateException(denied);
    }
  }

  /** The result of a public method without parameters, or null if the object has no such method. */
  static Object call(Object target, String name) {
    Method method = target == null ? null : GETTERS.get(target.getClass()).get(name);
    try {
      return method == null ? null : invoke(method, target);
    } catch (ReflectiveOperationException failed) {
      throw new IllegalStateException(failed);
    }
  }

  static Object invoke(Method method, Object target, Object... arguments) throws ReflectiveOperationException {
    try {
      return method.invoke(target, arguments);
    } catch (IllegalAccessException ofPrivateClass) {
      method.setAccessible(true);
      return method.invoke(target, arguments);
    }
  }

  private static Field field(Object target, String name) {
    Field field = FIELDS.get(target.getClass()).get(name);
    if (field == null) throw new IllegalStateException(target.getClass().getName() + " has no field " + name);
    field.setAccessible(true);
    return field;
  }
}
