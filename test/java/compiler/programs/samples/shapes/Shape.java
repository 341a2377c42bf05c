package samples.shapes;

public interface Shape {
    /** The side of the smallest square. */
    int UNIT = 1;

    double area();

    default String describe() { return "area " + area(); }

    static Shape of(int side) { return () -> side * side * UNIT; }
}
