import jakarta.el.ELProcessor;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Evaluates each line with Tomcat's Expression Language, and prints the class and the text of what it gives or throws. */
public class Expressions {
  public static void main(String[] arguments) throws Exception {
    ELProcessor processor = new ELProcessor();
    for (String name : arguments) processor.getELManager().importClass(name);
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintStream answers = new PrintStream(System.out, false, StandardCharsets.UTF_8);
    for (String line; (line = lines.readLine()) != null; ) {
      try {
        Object value = processor.eval(line);
        String text = processor.getELManager().getELContext().convertToType(value, String.class);
        answers.println((value == null ? "" : value.getClass().getSimpleName()) + ":" + text);
      } catch (RuntimeException thrown) {
        answers.println("throws " + thrown.getClass().getSimpleName());
      }
    }
    answers.flush();
  }
}
