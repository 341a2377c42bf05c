package webxml.bridge;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Repeats each call that Node made on its response, so that the filters' wrappers see what a servlet would do. */
final class ResponseOutput {
  private final HttpServletResponse response;
  private final Wrappers wrappers;
  private PrintWriter writer;
  private ServletOutputStream stream;
  private CharsetDecoder decoder;
  /** The first bytes of a character whose rest is in the next frame. */
  private byte[] undecoded = new byte[0];

  ResponseOutput(HttpServletResponse response, Wrappers wrappers) {
    this.response = response;
    this.wrappers = wrappers;
  }

  void apply(List<Object> call) throws IOException {
    Object first = call.size() > 1 ? call.get(1) : null;
    Object second = call.size() > 2 ? call.get(2) : null;
    switch ((String) call.get(0)) {
      case "setStatus": response.setStatus((int) Json.whole(first)); break;
      case "setHeader": response.setHeader((String) first, (String) second); break;
      case "addHeader": response.addHeader((String) first, (String) second); break;
      case "setIntHeader": response.setIntHeader((String) first, (int) Json.whole(second)); break;
      case "addIntHeader": response.addIntHeader((String) first, (int) Json.whole(second)); break;
      case "setDateHeader": response.setDateHeader((String) first, Json.whole(second)); break;
      case "addDateHeader": response.addDateHeader((String) first, Json.whole(second)); break;
      case "addCookie": addCookie(Json.map(first)); break;
      case "setContentType": response.setContentType((String) first); break;
      case "setCharacterEncoding": response.setCharacterEncoding((String) first); break;
      case "setContentLength": setContentLength(Json.whole(first)); break;
      case "setLocale": response.setLocale(Locale.forLanguageTag((String) first)); break;
      case "setBufferSize": response.setBufferSize((int) Json.whole(first)); break;
      case "sendError": sendError((int) Json.whole(first), (String) second); break;
      case "sendRedirect": sendRedirect((String) first, (int) Json.whole(second)); break;
      case "getWriter": openWriter(); break;
      case "getOutputStream": openStream(); break;
      case "getAnyOutput": openEither(); break;
      case "flush": flush(); break;
      case "close": close(); break;
      case "resetBuffer": response.resetBuffer(); break;
      case "reset": reset(); break;
      default: throw new BridgeException("a response has no operation " + call.get(0));
    }
  }

  void write(byte[] bytes) throws IOException {
    openStream();
    if (stream != null) stream.write(bytes);
    else writer.write(decode(bytes));
  }

  void write(char[] text) throws IOException {
    openWriter();
    if (writer != null) writer.write(text);
    else stream.write(new String(text).getBytes(response.getCharacterEncoding()));
  }

  /** Express and a proxied server have only bytes. Text among them goes the way that the wrappers expect. */
  private void openEither() throws IOException {
    boolean isText = String.valueOf(response.getContentType()).matches("(?i)text/.*|[^;]*(?:json|xml|javascript)\\b.*");
    if (isText && wrappers.watchOnlyWriter() && !response.containsHeader("Content-Encoding")) openWriter();
    else openStream();
  }

  /** Node cannot know beforehand which of the two an including page has taken, so it gets the one that is left. */
  private void openStream() throws IOException {
    if (stream != null || writer != null) return;
    try {
      stream = response.getOutputStream();
    } catch (IllegalStateException writerIsTaken) {
      writer = response.getWriter();
    }
  }

  private void openWriter() throws IOException {
    if (stream != null || writer != null) return;
    try {
      writer = response.getWriter();
    } catch (IllegalStateException streamIsTaken) {
      stream = response.getOutputStream();
    }
  }

  private String decode(byte[] bytes) {
    if (decoder == null) {
      decoder = Charset.forName(response.getCharacterEncoding()).newDecoder();
      decoder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
    }
    byte[] joined = Arrays.copyOf(undecoded, undecoded.length + bytes.length);
    System.arraycopy(bytes, 0, joined, undecoded.length, bytes.length);
    ByteBuffer in = ByteBuffer.wrap(joined);
    CharBuffer out = CharBuffer.allocate(joined.length);
    decoder.decode(in, out, false);
    undecoded = Arrays.copyOfRange(joined, in.position(), joined.length);
    return new String(out.array(), 0, out.position());
  }

  private void flush() throws IOException {
    if (writer != null) writer.flush();
    else if (stream != null) stream.flush();
    else response.flushBuffer();
  }

  private void close() throws IOException {
    openStream();
    if (writer != null) writer.close();
    else stream.close();
  }

  private void reset() {
    response.reset();
    writer = null;
    stream = null;
  }

  /** Older wrappers override only the first of the two. */
  private void setContentLength(long length) {
    if (length <= Integer.MAX_VALUE) response.setContentLength((int) length);
    else response.setContentLengthLong(length);
  }

  private void sendError(int status, String message) throws IOException {
    if (message == null) response.sendError(status);
    else response.sendError(status, message);
  }

  /** Before Tomcat 11, sendRedirect takes no status. */
  private void sendRedirect(String location, int status) throws IOException {
    if (status == HttpServletResponse.SC_FOUND) {
      response.sendRedirect(location);
      return;
    }
    response.resetBuffer();
    response.setStatus(status);
    response.setHeader("Location", location);
    close();
  }

  private void addCookie(Map<String, Object> fields) {
    Cookie cookie = new Cookie((String) fields.get("name"), (String) fields.get("value"));
    if (fields.get("domain") != null) cookie.setDomain((String) fields.get("domain"));
    if (fields.get("path") != null) cookie.setPath((String) fields.get("path"));
    cookie.setMaxAge((int) Json.whole(fields.get("maxAge")));
    cookie.setSecure((Boolean) fields.get("secure"));
    cookie.setHttpOnly((Boolean) fields.get("httpOnly"));
    try {
      for (Map.Entry<String, Object> attribute : Json.map(fields.get("others")).entrySet()) {
        Method setter = Cookie.class.getMethod("setAttribute", String.class, String.class);
        setter.invoke(cookie, attribute.getKey(), attribute.getValue());
      }
      response.addCookie(cookie);
    } catch (ReflectiveOperationException beforeTomcat10_1) {
      response.addHeader("Set-Cookie", (String) fields.get("header"));
    }
  }
}
