package webxml.bridge;

import java.util.LinkedHashMap;

/** An object that Node has stored. Java and EL read it as a map, and it goes back to Node as an object. */
public final class PlainObject extends LinkedHashMap<Object, Object> {
  private static final long serialVersionUID = 1;
}
