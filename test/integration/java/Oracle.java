import java.io.*;
import java.net.InetAddress;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.*;
import java.util.regex.*;
import java.util.stream.*;

/** Answers questions, one a line. A line is words; each is a string as hexadecimal UTF-16, after an "x". */
public class Oracle {
  public static void main(String[] args) throws IOException {
    var input = new BufferedReader(new InputStreamReader(System.in));
    var output = new PrintWriter(System.out);
    for (String line; (line = input.readLine()) != null; ) {
      var words = Arrays.stream(line.split(" ")).map(Oracle::fromHex).toList();
      List<String> answer;
      try {
        answer = answer(words.get(0), words.get(1), words.subList(2, words.size()));
      } catch (RuntimeException | IOException refused) {
        answer = List.of("refused");
      }
      output.println(answer.stream().map(Oracle::toHex).collect(Collectors.joining(" ")));
    }
    output.flush();
  }

  static List<String> answer(String question, String subject, List<String> rest) throws IOException {
    var latin1 = StandardCharsets.ISO_8859_1;
    switch (question) {
      case "matches":
        var pattern = Pattern.compile(subject);
        return rest.stream().map(text -> String.valueOf(pattern.matcher(text).matches())).toList();
      case "find":
        var sought = Pattern.compile(subject);
        return rest.stream().map(text -> searches(sought, text)).toList();
      case "replace":
        return rest.stream().map(replacement -> replaced(subject, replacement)).toList();
      case "charset":
        return List.of(Charset.forName(subject).name());
      case "charsetNames":
        var names = new TreeSet<String>();
        for (var charset : Charset.availableCharsets().values()) {
          names.add(charset.name().toLowerCase(Locale.ROOT));
          for (var alias : charset.aliases()) names.add(alias.toLowerCase(Locale.ROOT));
        }
        return List.copyOf(names);
      case "decode":
        return rest.stream().map(bytes -> new String(bytes.getBytes(latin1), Charset.forName(subject))).toList();
      case "encode":
        return rest.stream().map(text -> new String(text.getBytes(Charset.forName(subject)), latin1)).toList();
      case "properties":
        var properties = new Properties();
        properties.load(new StringReader(subject));
        return new TreeSet<>(properties.stringPropertyNames())
            .stream().map(name -> name + " is " + properties.getProperty(name)).toList();
      case "hashSet":
        var set = new HashSet<String>();
        set.add(subject);
        rest.forEach(set::add);
        return List.copyOf(set);
      case "split":
        return List.of(subject.split(","));
      case "address":
        return List.of(InetAddress.getByName("[" + subject + "]").getHostAddress());
      case "date":
        for (var form : rest) {
          var format = new SimpleDateFormat(form, Locale.US);
          format.setTimeZone(TimeZone.getTimeZone("GMT"));
          var date = format.parse(subject, new ParsePosition(0));
          if (date != null) return List.of(String.valueOf(date.getTime()));
        }
        return List.of("refused");
      default:
        throw new AssertionError(question);
    }
  }

  static String bounds(MatchResult match) {
    return IntStream.rangeClosed(0, match.groupCount())
        .mapToObj(group -> match.start(group) + ":" + match.end(group)).collect(Collectors.joining(","));
  }

  static String searches(Pattern pattern, String text) {
    var whole = pattern.matcher(text);
    return (whole.matches() ? bounds(whole) : "no")
        + pattern.matcher(text).results().map(match -> " " + bounds(match)).collect(Collectors.joining())
        + " " + String.join("/", pattern.split(text)) + " " + String.join("/", pattern.split(text, 2));
  }

  static String replaced(String pattern, String replacement) {
    try {
      return "abcab".replaceAll(pattern, replacement);
    } catch (RuntimeException refused) {
      return refused.getMessage();
    }
  }

  static String fromHex(String word) {
    var text = new StringBuilder();
    for (int at = 1; at < word.length(); at += 4) text.append((char) Integer.parseInt(word, at, at + 4, 16));
    return text.toString();
  }

  static String toHex(String text) {
    var word = new StringBuilder("x");
    for (char unit : text.toCharArray()) word.append(HexFormat.of().toHexDigits(unit));
    return word.toString();
  }
}
