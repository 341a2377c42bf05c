package webxml.bridge;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes Java values of what Node sends. Node never names a class: the type comes from the value that was there. */
final class ValueReader {
  private final Values values;
  private final boolean makesBeans;

  ValueReader(Values values, boolean makesBeans) {
    this.values = values;
    this.makesBeans = makesBeans;
  }

  /** @param previous The value that this one replaces, or its neighbour in a collection. */
  Object read(Object written, Type declared, Object previous) {
    Class<?> type = typeOf(declared, previous);
    if (written == null || written instanceof Boolean) return written;
    if (written instanceof String) return Scalars.text((String) written, type);
    if (written instanceof Double) return Scalars.number((Double) written, type, previous);
    List<Object> tagged = Json.list(written);
    Object first = tagged.get(1);
    switch ((String) tagged.get(0)) {
      case "number": return Scalars.number(Double.parseDouble((String) first), type, previous);
      case "bigint": return Scalars.whole(new BigInteger((String) first), type, Long.class);
      case "date": return Scalars.date(Json.whole(first), type, previous);
      case "bytes": return Base64.getDecoder().decode((String) first);
      case "error": return values.failures.create(first);
      case "node": return new NodeValue(Json.whole(first), (String) tagged.get(2));
      case "same": return values.objects.get(Json.whole(first));
      default:
        try {
          return readObject((String) tagged.get(0), Json.whole(first), Json.list(tagged.get(2)), declared, previous);
        } catch (ReflectiveOperationException | IllegalArgumentException failed) {
          throw cannotStore(type, failed);
        }
    }
  }

  private static Class<?> typeOf(Type declared, Object previous) {
    if (previous instanceof Enum) return ((Enum<?>) previous).getDeclaringClass();
    if (previous != null) return previous.getClass();
    Type raw = declared instanceof ParameterizedType ? ((ParameterizedType) declared).getRawType() : declared;
    return raw instanceof Class ? (Class<?>) raw : Object.class;
  }

  @SuppressWarnings("unchecked")
  private Object readObject(String kind, long id, List<Object> items, Type declared, Object previous)
      throws ReflectiveOperationException {
    Class<?> type = typeOf(declared, previous);
    boolean isMap = Map.class.isAssignableFrom(type);
    if (kind.equals("object") && makesBeans && Beans.isBean(type) && !isMap) return readBean(id, items, type, previous);
    if (kind.equals("list") && type.isArray()) return readArray(id, items, type.getComponentType());
    if (kind.equals("object") || kind.equals("map")) {
      Object usual = kind.equals("object") && !isMap ? new PlainObject() : new LinkedHashMap<>();
      Map<Object, Object> map = (Map<Object, Object>) remember(id, emptyLike(type, Map.class, usual), declared);
      Map<?, ?> model = previous instanceof Map && !(previous instanceof NodeValue) ? (Map<?, ?>) previous : map;
      for (int index = 0; index < items.size(); index += 2) put(map, items.get(index), items.get(index + 1), model);
      return map;
    }
    boolean isSet = kind.equals("set") || Set.class.isAssignableFrom(type);
    Object usual = isSet ? new LinkedHashSet<>() : new ArrayList<>();
    Class<?> family = isSet ? Set.class : List.class;
    Collection<Object> collection = (Collection<Object>) remember(id, emptyLike(type, family, usual), declared);
    List<Object> model = previous instanceof Collection ? Values.itemsOf(previous) : new ArrayList<>();
    for (Object item : items) collection.add(read(item, argumentOf(collection, 0), near(model, collection.size())));
    return collection;
  }

  /** A TreeMap stays a TreeMap. A class that cannot be made, such as an unmodifiable list, becomes the usual one. */
  private static Object emptyLike(Class<?> type, Class<?> family, Object usual) {
    try {
      return family.isAssignableFrom(type) ? type.getConstructor().newInstance() : usual;
    } catch (ReflectiveOperationException cannotBeMade) {
      return usual;
    }
  }

  private Object readArray(long id, List<Object> items, Class<?> itemType) {
    Object array = remember(id, Array.newInstance(itemType, items.size()), Object.class);
    for (int index = 0; index < items.size(); index++) Array.set(array, index, read(items.get(index), itemType, null));
    return array;
  }

  private Object readBean(long id, List<Object> items, Class<?> type, Object previous)
      throws ReflectiveOperationException {
    if (Modifier.isAbstract(type.getModifiers())) throw new InstantiationException("the class is abstract");
    Map<Object, Object> given = new LinkedHashMap<>();
    for (int index = 0; index < items.size(); index += 2) given.put(items.get(index), items.get(index + 1));
    Map<String, Beans.Property> properties = Beans.propertiesOf(type);
    for (Object name : given.keySet()) {
      if (!properties.containsKey(name)) throw new NoSuchMethodException("it has no property " + name);
    }
    List<Class<?>> types = new ArrayList<>();
    List<Object> arguments = new ArrayList<>();
    for (String name : Beans.isRecord(type) ? properties.keySet() : new ArrayList<String>()) {
      types.add(properties.get(name).getter.getReturnType());
      arguments.add(read(given.remove(name), properties.get(name).type, null));
    }
    Constructor<?> constructor = type.getDeclaredConstructor(types.toArray(new Class<?>[0]));
    constructor.setAccessible(true);
    Object bean = remember(id, constructor.newInstance(arguments.toArray()), type);
    for (Map.Entry<Object, Object> each : given.entrySet()) {
      Beans.Property property = properties.get(each.getKey());
      // A property without a setter is taken to be computed from the others, unless it is a collection to fill.
      if (property.setter != null) setProperty(bean, (String) each.getKey(), each.getValue());
      else fill(property.read(bean), each.getValue(), property.type);
    }
    return bean;
  }

  @SuppressWarnings("unchecked")
  private void fill(Object own, Object written, Type declared) {
    boolean isEmptyList = own instanceof Collection && ((Collection<?>) own).isEmpty();
    boolean isEmptyMap = own instanceof Map && ((Map<?, ?>) own).isEmpty();
    Object given = read(written, declared, null);
    if (isEmptyList && given != null) ((Collection<Object>) own).addAll((Collection<?>) given);
    if (isEmptyMap && given != null) ((Map<Object, Object>) own).putAll((Map<?, ?>) given);
  }

  private Object remember(long id, Object object, Type declared) {
    values.objects.put(id, object);
    values.declaredTypes.put(object, declared);
    return object;
  }

  /** Applies one change that Node made inside a value. The lock orders it with those of parallel bridged requests. */
  @SuppressWarnings("unchecked")
  void edit(Object target, String action, List<Object> arguments) {
    Object first = arguments.get(0);
    Object value = action.equals("put") ? arguments.get(1) : null;
    synchronized (target) {
      try {
        if (action.equals("splice")) splice(target, arguments);
        else if (target instanceof Collection) editSet((Collection<Object>) target, action, first);
        else if (!(target instanceof Map)) setProperty(target, (String) first, value);
        else if (action.equals("put")) put((Map<Object, Object>) target, first, value, (Map<?, ?>) target);
        else ((Map<?, ?>) target).remove(keyOf(first, target, (Map<?, ?>) target));
      } catch (ReflectiveOperationException | IllegalArgumentException | UnsupportedOperationException failed) {
        throw cannotStore(target.getClass(), failed);
      }
    }
  }

  /** The arguments are the start, how many items go, those that come, and the length that Node saw. */
  @SuppressWarnings("unchecked")
  private void splice(Object target, List<Object> arguments) {
    int start = (int) Json.whole(arguments.get(0));
    int removed = (int) Json.whole(arguments.get(1));
    List<Object> added = Json.list(arguments.get(2));
    List<Object> model = Values.itemsOf(target);
    Type itemType = target.getClass().isArray() ? target.getClass().getComponentType() : argumentOf(target, 0);
    List<Object> items = new ArrayList<>();
    for (Object item : added) items.add(read(item, itemType, near(model, start + items.size())));
    if (target.getClass().isArray() && removed != items.size()) {
      throw new UnsupportedOperationException("its length is fixed");
    }
    // What Node appends goes after whatever another request has appended.
    if (removed == 0 && start == Json.whole(arguments.get(3))) start = model.size();
    int replaced = Math.min(removed, items.size());
    for (int index = 0; index < replaced; index++) {
      if (target instanceof List) ((List<Object>) target).set(start + index, items.get(index));
      else Array.set(target, start + index, items.get(index));
    }
    if (removed > replaced) ((List<Object>) target).subList(start + replaced, start + removed).clear();
    if (items.size() > replaced) {
      ((List<Object>) target).addAll(start + replaced, items.subList(replaced, items.size()));
    }
  }

  private void editSet(Collection<Object> set, String action, Object written) {
    Object item = read(written, argumentOf(set, 0), set.isEmpty() ? null : set.iterator().next());
    if (action.equals("add")) set.add(item);
    else set.remove(item);
  }

  private void put(Map<Object, Object> map, Object writtenKey, Object written, Map<?, ?> model) {
    Object key = keyOf(writtenKey, map, model);
    Object previous = model.get(key);
    if (previous == null && isUniform(model)) previous = model.values().iterator().next();
    map.put(key, read(written, argumentOf(map, 1), previous));
  }

  /** Whether the values of a map tell the type of a new one. Those of a map that is used as a record do not. */
  private static boolean isUniform(Map<?, ?> map) {
    if (map.isEmpty() || map instanceof PlainObject) return false;
    Object first = map.values().iterator().next();
    return first != null && map.values().stream().limit(16).allMatch(first.getClass()::isInstance);
  }

  private Object keyOf(Object written, Object map, Map<?, ?> model) {
    return read(written, argumentOf(map, 0), model.isEmpty() ? null : model.keySet().iterator().next());
  }

  private void setProperty(Object bean, String name, Object written) throws ReflectiveOperationException {
    Beans.Property property = Beans.propertiesOf(bean.getClass()).get(name);
    if (property == null || property.setter == null) throw new NoSuchMethodException("it has no setter for " + name);
    Reflection.invoke(property.setter, bean, read(written, property.type, property.read(bean)));
  }

  private Type argumentOf(Object container, int index) {
    Type declared = values.declaredTypes.get(container);
    Type[] arguments =
        declared instanceof ParameterizedType ? ((ParameterizedType) declared).getActualTypeArguments() : null;
    return arguments != null && index < arguments.length ? arguments[index] : Object.class;
  }

  private static Object near(List<Object> items, int index) {
    return items.isEmpty() ? null : items.get(Math.min(index, items.size() - 1));
  }

  private static BridgeException cannotStore(Class<?> type, Exception failed) {
    Throwable cause = failed.getCause() == null ? failed : failed.getCause();
    return new BridgeException("what Node wrote to an attribute does not fit its " + type.getName() + ": " + cause);
  }
}
