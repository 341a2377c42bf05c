package webxml.bridge;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Base64;

/** Collects the output of a dispatch that Node makes with a response wrapper of its own. */
final class CapturedResponse extends HttpServletResponseWrapper {
  private static final int MAX_LENGTH = 8 * 1024 * 1024;

  private final StringBuilder text = new StringBuilder();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  CapturedResponse(HttpServletResponse response) {
    super(response);
  }

  Object describe() {
    return Json.object("text", text.toString(), "bytes", Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  private void reserve(int length) {
    if (text.length() + bytes.size() + length <= MAX_LENGTH) return;
    throw new BridgeException("a dispatch through a response wrapper on Node may write at most 8 MiB");
  }

  @Override
  public PrintWriter getWriter() {
    return new PrintWriter(new Writer() {
      @Override
      public void write(char[] characters, int offset, int length) {
        reserve(length);
        text.append(characters, offset, length);
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    });
  }

  @Override
  public ServletOutputStream getOutputStream() {
    return new ServletOutputStream() {
      @Override
      public void write(int value) {
        reserve(1);
        bytes.write(value);
      }

      @Override
      public boolean isReady() {
        return true;
      }

      @Override
      public void setWriteListener(WriteListener listener) {
        throw new IllegalStateException("the output of this dispatch cannot be written asynchronously");
      }
    };
  }

  @Override
  public void resetBuffer() {
    super.resetBuffer();
    text.setLength(0);
    bytes.reset();
  }

  @Override
  public void flushBuffer() {}
}
