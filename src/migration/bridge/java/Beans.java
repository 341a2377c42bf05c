package webxml.bridge;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The properties of a bean or a record. java.beans is not in every runtime, and does not know records. */
final class Beans {
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}.*)");
  /** Through these, a shared bean would lead to the whole server. */
  private static final Pattern NOT_BEANS =
      Pattern.compile("(?:java|javax|jakarta|jdk|sun|com\\.sun|org\\.apache\\.(?:catalina|coyote|jasper|tomcat))\\..*");

  private static final ClassValue<Map<String, Property>> PROPERTIES = new ClassValue<Map<String, Property>>() {
    @Override
    protected Map<String, Property> computeValue(Class<?> type) {
      return isRecord(type) ? componentsOf(type) : gettersOf(type);
    }
  };

  private Beans() {}

  static boolean isBean(Class<?> type) {
    boolean isValue = type.isPrimitive() || type.isArray() || type.isEnum() || type == PlainObject.class;
    return !isValue && !NOT_BEANS.matcher(type.getName()).matches() && !ClassLoader.class.isAssignableFrom(type);
  }

  static boolean isRecord(Class<?> type) {
    return type.getSuperclass() != null && type.getSuperclass().getName().equals("java.lang.Record");
  }

  /** For a record, in the order of its constructor. */
  static Map<String, Property> propertiesOf(Class<?> type) {
    return PROPERTIES.get(type);
  }

  private static Map<String, Property> componentsOf(Class<?> type) {
    Map<String, Property> properties = new LinkedHashMap<>();
    for (Object component : (Object[]) Reflection.call(type, "getRecordComponents")) {
      Method accessor = (Method) Reflection.call(component, "getAccessor");
      properties.put(accessor.getName(), new Property(accessor, null));
    }
    return properties;
  }

  private static Map<String, Property> gettersOf(Class<?> type) {
    Map<String, Property> properties = new TreeMap<>();
    for (Method method : type.getMethods()) {
      Matcher name = GETTER.matcher(method.getName());
      boolean reads = method.getParameterCount() == 0 && method.getReturnType() != void.class;
      boolean isOwn = !Modifier.isStatic(method.getModifiers()) && method.getDeclaringClass() != Object.class;
      if (!name.matches() || !reads || !isOwn) continue;
      String property = decapitalised(name.group(1));
      if (method.isBridge() && properties.containsKey(property)) continue;
      properties.put(property, new Property(method, setterOf(type, name.group(1), method.getReturnType())));
    }
    return properties;
  }

  /** As in JavaBeans, getURL() is the property URL. */
  private static String decapitalised(String name) {
    if (name.length() > 1 && Character.isUpperCase(name.charAt(1))) return name;
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static Method setterOf(Class<?> type, String name, Class<?> valueType) {
    try {
      return type.getMethod("set" + name, valueType);
    } catch (NoSuchMethodException readOnly) {
      return null;
    }
  }

  static final class Property {
    final Method getter;
    /** Null if it can only be read. */
    final Method setter;
    final Type type;

    Property(Method getter, Method setter) {
      this.getter = getter;
      this.setter = setter;
      this.type = getter.getGenericReturnType();
    }

    Object read(Object bean) throws ReflectiveOperationException {
      return Reflection.invoke(getter, bean);
    }
  }
}
