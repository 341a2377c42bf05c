package probe;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;

/** JSON in printable ASCII, so that no encoding can change it. Its twin is json.ts. */
final class Json {
  static String of(Object value) {
    if (value == null || value instanceof Boolean || value instanceof Number) return String.valueOf(value);
    if (value instanceof String || value instanceof Enum) return quoted(value.toString());
    if (value instanceof Object[] items) return of(Arrays.asList(items));
    if (value instanceof Collection<?> items) {
      StringJoiner list = new StringJoiner(",", "[", "]");
      for (Object item : items) list.add(of(item));
      return list.toString();
    }
    if (value instanceof Map<?, ?> entries) {
      StringJoiner object = new StringJoiner(",", "{", "}");
      entries.forEach((key, item) -> object.add(of(key) + ":" + of(item)));
      return object.toString();
    }
    return quoted(value instanceof Throwable ? "(error)" : "(object)");
  }

  private static String quoted(String text) {
    StringBuilder result = new StringBuilder("\"");
    for (char each : text.toCharArray()) {
      boolean plain = each >= ' ' && each <= '~' && "\"\\<".indexOf(each) < 0;
      result.append(plain ? String.valueOf(each) : String.format("\\u%04x", (int) each));
    }
    return result.append('"').toString();
  }
}
