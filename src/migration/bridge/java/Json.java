package webxml.bridge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON of messages. It reads only what JSON.stringify has written, after the sender has proved the key. */
final class Json {
  private static final int MAX_DEPTH = 200;

  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** Gives null, a Boolean, a Double, a String, a List or a Map. */
  static Object parse(String text) {
    return new Json(text).value(0);
  }

  @SuppressWarnings("unchecked")
  static List<Object> list(Object value) {
    return (List<Object>) value;
  }

  @SuppressWarnings("unchecked")
  static List<String> strings(Object value) {
    return (List<String>) value;
  }

  @SuppressWarnings("unchecked")
  static Map<String, Object> map(Object value) {
    return (Map<String, Object>) value;
  }

  static long whole(Object value) {
    return ((Number) value).longValue();
  }

  /** From names and values in turn. */
  static Map<String, Object> object(Object... pairs) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int index = 0; index < pairs.length; index += 2) object.put((String) pairs[index], pairs[index + 1]);
    return object;
  }

  static void write(Object value, StringBuilder out) {
    if (value instanceof String) writeString((String) value, out);
    else if (value instanceof Collection) writeList((Collection<?>) value, out);
    else if (value instanceof Map) writeMap(map(value), out);
    else out.append(value);
  }

  private static void writeList(Collection<?> items, StringBuilder out) {
    out.append('[');
    int start = out.length();
    for (Object item : items) write(item, out.length() > start ? out.append(',') : out);
    out.append(']');
  }

  private static void writeMap(Map<String, Object> members, StringBuilder out) {
    out.append('{');
    int start = out.length();
    for (Map.Entry<String, Object> member : members.entrySet()) {
      writeString(member.getKey(), out.length() > start ? out.append(',') : out);
      write(member.getValue(), out.append(':'));
    }
    out.append('}');
  }

  private static void writeString(String value, StringBuilder out) {
    out.append('"');
    int plainFrom = 0;
    for (int index = 0; index < value.length(); index++) {
      char each = value.charAt(index);
      // UTF-8 has no bytes for half a surrogate pair.
      if (each >= ' ' && each != '"' && each != '\\' && !Character.isSurrogate(each)) continue;
      out.append(value, plainFrom, index).append("\\u").append(Integer.toHexString(0x10000 | each), 1, 5);
      plainFrom = index + 1;
    }
    out.append(value, plainFrom, value.length()).append('"');
  }

  private Object value(int depth) {
    if (depth > MAX_DEPTH) throw new IllegalArgumentException("a message is nested too deeply");
    if (skip('"')) return string();
    if (skip('[')) return items(depth + 1);
    if (skip('{')) return members(depth + 1);
    int start = at;
    while (at < text.length() && ",]}".indexOf(text.charAt(at)) < 0) at++;
    String word = text.substring(start, at);
    if (word.equals("null")) return null;
    return word.equals("true") || word.equals("false") ? (Object) Boolean.valueOf(word) : Double.valueOf(word);
  }

  private List<Object> items(int depth) {
    List<Object> items = new ArrayList<>();
    while (!skip(']')) {
      items.add(value(depth));
      skip(',');
    }
    return items;
  }

  private Map<String, Object> members(int depth) {
    Map<String, Object> members = new LinkedHashMap<>();
    while (!skip('}')) {
      String name = (String) value(depth);
      skip(':');
      members.put(name, value(depth));
      skip(',');
    }
    return members;
  }

  private String string() {
    StringBuilder out = new StringBuilder();
    for (char each = text.charAt(at++); each != '"'; each = text.charAt(at++)) {
      out.append(each == '\\' ? escaped() : each);
    }
    return out.toString();
  }

  private char escaped() {
    char letter = text.charAt(at++);
    if (letter == 'u') return (char) Integer.parseInt(text.substring(at, at += 4), 16);
    int control = "bfnrt".indexOf(letter);
    return control < 0 ? letter : "\b\f\n\r\t".charAt(control);
  }

  private boolean skip(char expected) {
    boolean isThere = text.charAt(at) == expected;
    if (isThere) at++;
    return isThere;
  }
}
