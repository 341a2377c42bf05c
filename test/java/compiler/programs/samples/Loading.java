package samples;

import java.util.*;

public class Loading {
    static class Settings {
        static final Map<String, String> VALUES = new HashMap<>();
        static final List<String> EVENTS = new ArrayList<>();
    }

    static class Keys {
        static final String KEY = Settings.VALUES.get("key");
        static { Settings.EVENTS.add("keys"); }
    }

    static class Unused {
        static { Settings.EVENTS.add("unused"); }
    }

    static class Early {
        private static final String FIRST = second();
        private static final String SECOND = "second".trim();
        private final String copy = FIRST;
        static String second() { return SECOND; }
    }

    static class Broken {
        private static final int LIMIT = Integer.parseInt(Settings.VALUES.get("limit"));
        static boolean allows(int count) { return count > LIMIT; }
    }

    public static String run() {
        Settings.VALUES.put("key", "set late");
        Settings.EVENTS.add("started");
        String seen = Keys.KEY + new Early().copy + Early.second();
        for (int attempt = 0; attempt < 2; attempt++) {
            try { seen += Broken.allows(1); } catch (Exception e) { seen += " exception"; } catch (Error e) { seen += " error"; }
        }
        return seen + Settings.EVENTS;
    }
}
