package webxml.bridge;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;

/** A request attribute that stays on Node. It is a map so that EL reads it, and gets the error in place of nothing. */
public final class NodeValue extends AbstractMap<Object, Object> {
  final long handle;
  private final String reason;

  NodeValue(long handle, String reason) {
    this.handle = handle;
    this.reason = reason;
  }

  @Override
  public Set<Map.Entry<Object, Object>> entrySet() {
    throw new BridgeException(reason);
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(handle);
  }
}
