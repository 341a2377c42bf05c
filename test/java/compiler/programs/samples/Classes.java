package samples;

import java.io.Serializable;
import java.util.*;
import samples.shapes.Shape;
import samples.shapes.Square;
import static samples.shapes.Shape.UNIT;

/** Uses most of what a class can have. */
public class Classes {
    static final Classes FIRST = new Classes();
    static final int START = 40;
    static int made;

    private int count = START;
    private final List<String> notes = new ArrayList<>();
    { made++; }

    /** Sees its outer instance. */
    class Counter implements Iterator<Integer> {
        private int left = count - 38;
        public boolean hasNext() { return left > 0; }
        public Integer next() { count++; return left--; }
    }

    enum Operation {
        PLUS("+") { int apply(int a, int b) { return a + b; } },
        TIMES("*") { @Override int apply(int a, int b) { return a * b; } };

        private final String name;
        Operation(String name) { this.name = name; }
        abstract int apply(int a, int b);
    }

    record Point(int x, double y, String label) implements Comparable<Point> {
        Point { if (label == null) label = "none"; }
        Point(int x) { this(x, 0, null); }
        public int compareTo(Point other) { return Integer.compare(x, other.x); }
    }

    static class Refusal extends Exception {
        private int code = 1;
        private String message = "own";
        Refusal() { this("plain"); code += 10; }
        Refusal(String message) { this(message, 2); }
        Refusal(Throwable cause) { super(cause); }
        Refusal(String message, int code) { super(message); this.code = code; }
    }

    static class Box<T extends Comparable<T>> implements Iterable<T>, Serializable {
        private static final long serialVersionUID = 1L;
        private final List<T> items = new ArrayList<>();
        Box<T> with(T item) { items.add(item); return this; }
        T largest() { T best = items.get(0); for (T item : items) if (item.compareTo(best) > 0) best = item; return best; }
        @Override public Iterator<T> iterator() { return items.iterator(); }
    }

    static class Base {
        protected String tag = "base";
        private String secret() { return "base secret"; }
        String reveal() { return secret(); }
        String show(Object value) { return "object"; }
    }

    static class Derived extends Base {
        String tag = "derived";
        String secret() { return "derived secret"; }
        String show(String value) { return "string"; }
        @Override String show(Object value) { return "over " + super.show(value) + super.tag; }
    }

    String capture(final String prefix) {
        class Local { String text() { return prefix + count; } }
        Shape odd = new Shape() {
            private int count = 1;
            @Override public double area() { notes.add(prefix); return count + Classes.this.count; }
        };
        return new Local().text() + odd.describe() + notes;
    }

    public static String run() {
        List<Object> seen = new ArrayList<>();
        for (Iterator<Integer> counter = FIRST.new Counter(); counter.hasNext(); ) seen.add(counter.next());
        seen.add(made + FIRST.capture("p"));
        for (Operation operation : Operation.values()) seen.add(operation + operation.name + operation.ordinal() + operation.apply(3, 4));
        seen.add(Operation.valueOf("TIMES") == Operation.TIMES);
        Set<Point> points = new HashSet<>(List.of(new Point(1), new Point(1, 0, "none")));
        seen.add(points + " " + new Point(2, 1.5, "b").hashCode() + new Point(2).label());
        for (Refusal refusal : new Refusal[] {new Refusal(), new Refusal("m"), new Refusal(new Refusal("cause", 5))}) {
            try { throw refusal; } catch (Refusal e) { seen.add(e + e.message + e.code); }
        }
        Box<String> box = new Box<String>().with("b").with("c");
        for (String item : box) seen.add(item + box.largest());
        Derived derived = new Derived();
        Base base = derived;
        seen.add(base.tag + derived.tag + derived.reveal() + base.show("s") + derived.show("s"));
        Shape flat = () -> 0;
        Object square = new Square(UNIT * 2);
        seen.add(((Shape) square).describe() + flat.describe() + Shape.of(3).area() + (square instanceof Shape) + ((Object) flat instanceof Shape) + square.equals(new Square(2)));
        Map<String, Integer> preset = new TreeMap<String, Integer>();
        preset.put("k", 1);
        seen.add(preset + square.getClass().getName() + Derived.class.getName());
        return seen.toString();
    }
}
