/**
 * A cast copies a JavaScript collection into a Java one. Whoever has to see changes to such a copy registers a function
 * for the original here. It is handed each new copy, and gives the one to use.
 */
export const copyKeepers = new WeakMap<object, (copy: object) => object>();
