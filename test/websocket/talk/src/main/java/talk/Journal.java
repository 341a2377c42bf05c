package talk;

import java.util.ArrayList;
import java.util.List;

/** What the endpoints have seen that no client can. */
public class Journal {
  private static final List<String> LINES = new ArrayList<>();

  static synchronized void note(String line) {
    LINES.add(line);
  }

  static synchronized String take() {
    String text = String.join("; ", LINES);
    LINES.clear();
    return text;
  }
}
