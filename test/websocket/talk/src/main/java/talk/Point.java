package talk;

import jakarta.websocket.*;

public record Point(int x, int y) {
  public static class Codec implements Encoder.Text<Point>, Decoder.Text<Point> {
    @Override
    public String encode(Point point) {
      return point.x() + "/" + point.y();
    }

    @Override
    public boolean willDecode(String text) {
      return text.contains(",");
    }

    @Override
    public Point decode(String text) throws DecodeException {
      String[] parts = text.split(",");
      if (parts.length != 2) throw new DecodeException(text, "not a point");
      return new Point(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    @Override
    public void init(EndpointConfig config) {}

    @Override
    public void destroy() {}
  }
}
