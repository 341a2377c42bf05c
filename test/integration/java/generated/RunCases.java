import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javax.tools.ToolProvider;

/** Compiles the classes Cases0, Cases1… of a folder, and prints what their methods case0, case1… give, as hexadecimal UTF-16. */
public class RunCases {
  public static void main(String[] args) throws Exception {
    var folder = Path.of(args[0]);
    var sources = Files.list(folder).map(Path::toString).toList();
    var options = Stream.of("-nowarn", "-Xlint:none", "-proc:none", "-g:none", "-XDstringConcat=inline", "-Xmaxerrs", "12");
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, Stream.concat(options, sources.stream()).toArray(String[]::new)) != 0) System.exit(1);
    var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
    var output = new PrintWriter(System.out);
    for (int batch = 0; batch < sources.size(); batch++) {
      var methods = new TreeMap<Integer, java.lang.reflect.Method>();
      for (var method : loader.loadClass("Cases" + batch).getMethods()) {
        if (method.getName().startsWith("case")) methods.put(Integer.valueOf(method.getName().substring(4)), method);
      }
      for (var method : methods.values()) {
        String result;
        try {
          result = String.valueOf(method.invoke(null));
        } catch (InvocationTargetException thrown) {
          result = "throws " + thrown.getCause();
        }
        for (char unit : result.toCharArray()) output.print(HexFormat.of().toHexDigits(unit));
        output.println();
      }
    }
    output.flush();
  }
}
