package webxml.bridge;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The body and its parts. Node asks for one piece at a time, so neither side holds more than that. */
final class RequestContent {
  private static final int PIECE_BYTES = 128 * 1024;
  private static final int BULK_BYTES = 1024 * 1024;
  private static final int FULL_READ_BYTES = 4096;

  private final HttpServletRequest request;
  /** By the number that Node gave each reading of a part. */
  private final Map<Object, InputStream> partStreams = new HashMap<>();
  private InputStream body;
  private Reader reader;
  private List<Part> parts;
  private byte[] piece;
  private long bytesRead;

  RequestContent(HttpServletRequest request) {
    this.request = request;
  }

  /** False if the question is not for a piece. An empty piece is the end. */
  boolean sendNext(String question, List<Object> arguments, Channel channel) throws IOException {
    if (question.equals("readBytes")) {
      if (body == null) body = request.getInputStream();
      sendPiece(body, channel);
    } else if (question.equals("readPart")) {
      Object reading = arguments.get(1);
      if (!partStreams.containsKey(reading)) partStreams.put(reading, part(arguments.get(0)).getInputStream());
      sendPiece(partStreams.get(reading), channel);
    } else if (question.equals("readText")) {
      if (reader == null) reader = request.getReader();
      char[] text = new char[8192];
      channel.sendText(text, Math.max(reader.read(text), 0));
    } else {
      return false;
    }
    return true;
  }

  /** Tomcat reads 8 KiB at a time. A body that comes in bulk fills the piece; any other is passed on at once. */
  private void sendPiece(InputStream in, Channel channel) throws IOException {
    if (piece == null) {
      long declared = request.getContentLengthLong();
      piece = new byte[declared >= 0 && declared < 8192 ? 8192 : PIECE_BYTES];
    }
    int length = 0;
    while (length < piece.length) {
      int count = in.read(piece, length, piece.length - length);
      if (count < 0) break;
      length += count;
      bytesRead += count;
      boolean isBulk = bytesRead > BULK_BYTES && count >= FULL_READ_BYTES;
      if (length > 0 && !isBulk && in.available() == 0) break;
    }
    channel.sendFrame(Channel.BYTES, piece, length);
  }

  Object describeParts() throws IOException, ServletException {
    parts = new ArrayList<>(request.getParts());
    List<Object> described = new ArrayList<>();
    for (Part part : parts) {
      Map<String, Object> headers = new LinkedHashMap<>();
      for (String name : part.getHeaderNames()) headers.put(name, part.getHeaders(name));
      described.add(Json.object(
          "name", part.getName(), "fileName", part.getSubmittedFileName(), "size", part.getSize(), "headers", headers));
    }
    return described;
  }

  Part part(Object index) {
    return parts.get((int) Json.whole(index));
  }

  void close() {
    for (InputStream stream : partStreams.values()) {
      try {
        stream.close();
      } catch (IOException ignored) {
        // It was only read.
      }
    }
  }
}
