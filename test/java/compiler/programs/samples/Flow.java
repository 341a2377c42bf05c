package samples;

import java.util.*;

public class Flow {
    enum Level { LOW, HIGH }
    private static String log = "";
    private static String name = "field";

    static class Resource implements AutoCloseable {
        private final String id;
        Resource(String id) { this.id = id; }
        @Override public void close() {
            log += "close " + id + ";";
            if (id.equals("bad")) throw new IllegalStateException("closing");
        }
    }

    static int overridden() {
        try { throw new RuntimeException(); } finally { return 2; }
    }

    static String fall(String key) {
        String seen = "";
        switch (key) {
            case "a": seen += "a"; // falls through
            case "b": int shared = 1; seen += shared; break;
            default: seen += "?";
            case "c": shared = 2; seen += shared;
        }
        return seen;
    }

    static int weigh(Level level) {
        return switch (level) { case LOW -> 1; case HIGH -> { int twice = 2 * 2; yield twice; } };
    }

    static String describe(Object value) {
        if (value instanceof String name && !name.isEmpty()) return name;
        if (value instanceof Resource resource) return resource.id;
        if (!(value instanceof Integer number)) return name;
        return "int " + (number + 1);
    }

    static boolean isBanned(String client) {
        return client.equals("banned");
    }

    public static String run() {
        log += overridden() + fall("a") + fall("c") + fall("z") + weigh(Level.HIGH);
        log += describe("s") + describe("") + describe(4) + describe(null) + describe(new Resource("r"));
        outer:
        for (int i = 0; i < 3; i++) {
            for (int j = 0; ; j++) {
                if (j == 2) continue outer;
                if (i == 2) break outer;
                log += i * 10 + j;
            }
        }
        int n = 0;
        do { if (++n % 2 == 0) continue; log += n; } while (n < 4);
        while (n-- > 3);
        try (Resource first = new Resource("good"); Resource none = null; Resource second = new Resource("bad")) {
            throw new IllegalArgumentException("body");
        } catch (IllegalStateException | ArithmeticException e) {
            log += "wrong";
        } catch (RuntimeException e) {
            log += e.getMessage() + e.getSuppressed().length;
        } finally {
            log += "finally";
        }
        try { fall(null); } catch (NullPointerException e) { log += " null switch"; }
        try { log += isBanned(null); } catch (NullPointerException e) { log += " null equals"; }
        List<String> holes = new ArrayList<>();
        holes.add(null);
        try { log += holes.get(0).equals("x"); } catch (NullPointerException e) { log += " null element"; }
        for (String hole : holes) {
            try { log += hole.equals("x"); } catch (Exception e) { log += " " + e.getClass().getSimpleName(); }
        }
        String late = "set";
        for (int i = 0; i < 2; i++) {
            try { log += late.equals("set"); } catch (NullPointerException e) { log += " null later"; }
            late = null;
        }
        char grade = 'B';
        switch (grade) { case 65 -> log += "A"; case 'B', 'C' -> log += "BC"; default -> log += "?"; }
        log += switch (n) { case 1: yield 1; default: yield 2.5; };
        // \u000a log += " escaped";
        String in = """
            two \
            words\tand `${this}`
              more""", function = "\101\u00e9";
        synchronized (Flow.class) { log += in + function; }
        for (Object any : new Object[] {"text", new String[] {"ab"}, new int[1][1], new byte[1], null}) log += any instanceof Object[];
        assert n > 100;
        return log;
    }
}
