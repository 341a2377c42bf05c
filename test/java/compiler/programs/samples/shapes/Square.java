package samples.shapes;

import java.util.Objects;

public final class Square extends Polygon {
    private final int side;

    public Square(int side) { this.side = side; }

    @Override public double area() { return side * side; }
    @Override public String describe() { return "square of " + super.describe(); }
    @Override public int hashCode() { return Objects.hash(side); }

    @Override
    public boolean equals(Object other) {
        if (this == other) return true;
        if (other == null || getClass() != other.getClass()) return false;
        return side == ((Square) other).side;
    }
}

abstract class Polygon implements Shape {}
