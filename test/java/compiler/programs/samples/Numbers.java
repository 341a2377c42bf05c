package samples;

import java.util.*;

public class Numbers {
    static final int MINUTE = 60 * 60;
    static final long BIG = 1L << 60;
    static final char FIRST = 'a';
    private static final StringBuilder out = new StringBuilder();

    static void say(Object value) { out.append(value).append(' '); }
    static String kind(int n) { return "int"; }
    static String kind(long n) { return "long"; }
    static String kind(double n) { return "double"; }
    static String kind(Object n) { return "Object"; }
    static String kind(char n) { return "char"; }
    static String count(String first, int... rest) { return first + rest.length; }

    public static String run() {
        int max = Integer.MAX_VALUE, zero = 0, seven = 7;
        say(max + 1); say(max * 3); say(-(max + 1)); say(-seven / 2); say(-seven % 7); say(seven >>> 0); say(-seven >>> 28);
        say(1.0 / (zero * -1)); say(1.0 / (-seven % 7)); say(1.0 / -zero);
        long wide = max;
        wide *= wide; wide <<= 70; say(wide); say(wide >>> 3); say((int) wide); say(BIG * 16); say(-wide / seven);
        byte small = (byte) 200; small += 100; small >>>= 1; say(small); short mid = (short) 70000; mid++; say(mid);
        char letter = FIRST; letter += 2; say(letter); say(letter + 1); say((char) (letter + 1)); say(letter++); say("" + letter + 1 + 2); say(1 + 2 + "" + letter);
        float third = 1f / 3; say(third); say(third * 3.0); say(0.1f + 0.2f); say((int) 1e20); say((long) Double.NaN); say((char) 65.9); say(100.0); say(1e7);
        int total = 10; total += 1.9; total *= 1.5; say(total); total = total++ + ++total; say(total);
        Integer boxed = 5; boxed++; boxed += 2; say(boxed); Double half = 0.5; half *= 4; say(half); Character mark = 'x'; say(mark + 1); Long big = 4L; say(big == 4);
        say(seven > 0 ? 1 : 2.0); say(seven > 0 ? 'a' : 0); say(seven > 0 ? 'a' : zero); say(seven > 0 ? boxed : half); say(seven < 0 ? 1 : null); say(seven > 0 ? 1 : "x");
        say(kind(small) + kind(wide) + kind(third) + kind(boxed) + kind(letter) + kind(letter + 0) + count("n") + count("n", 1, 2));
        say((seven) - 1); say(2 * (Integer.MAX_VALUE) - (MINUTE) + 1); say((seven) + (zero)); say((seven) & 3); say((int) -2.5 + 1); say(seven < max == zero > seven); say(0xFFFFFFFF); say(017); say(1_000L); say(~seven ^ 0b101 | 8);
        List<Integer> list = new ArrayList<>(Arrays.asList(5, 6, 7));
        list.remove(1); list.remove(Integer.valueOf(5)); say(list);
        int[][] grid = new int[2][seven]; int at = 0; grid[at++][at++] += 4; grid[1][0]--; say(grid[0][1] + "/" + grid[1][0] + "/" + at);
        byte[] bytes = {1, -1, 'a'}; bytes[1] >>= 1; say(bytes[1] + bytes[2]); double[] means = new double[2]; means[0]++; say(means[0]);
        for (int i = max - 1; i > 0 && i <= max; i++) say(i);
        for (long value : new int[] {1, 2}) say(value << 40);
        try { say(seven / zero); } catch (ArithmeticException e) { say(e.getMessage()); }
        try { say(grid[2][0]); } catch (IndexOutOfBoundsException e) { say(e.getMessage()); }
        try { Integer none = null; say(seven > 0 ? none : 0); } catch (NullPointerException e) { say("unboxed null"); }
        try { Integer none = null; say(none-- >= 5.0); } catch (NullPointerException e) { say("stepped null"); }
        try { Object five = 5; say((Long) five); } catch (ClassCastException e) { say("not a Long"); }
        boolean flag = false; flag |= seven++ > 0; flag &= seven++ > 0; say(flag ^ true); say(seven);
        return out.toString() + MINUTE;
    }
}
