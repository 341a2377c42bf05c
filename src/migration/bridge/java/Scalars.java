package webxml.bridge;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Numbers, dates and the types that are text on Node. On the way back each takes the type that Java had. */
final class Scalars {
  private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  private Scalars() {}

  /** Null for any other value. */
  static Object toNode(Object value) {
    if (value instanceof Enum) return ((Enum<?>) value).name();
    if (value instanceof Locale) return ((Locale) value).toLanguageTag();
    if (value instanceof Character || value instanceof UUID) return value.toString();
    if (value instanceof Number) return numberToNode((Number) value);
    Long time = timeOf(value);
    return time == null ? null : Arrays.asList("date", time);
  }

  private static Object numberToNode(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return Double.isFinite(number.doubleValue()) ? number : Arrays.asList("number", number.toString());
    }
    if (number instanceof BigDecimal) {
      double near = number.doubleValue();
      if (Double.isFinite(near) && BigDecimal.valueOf(near).compareTo((BigDecimal) number) == 0) return near;
      throw new Values.Uncrossable("it holds a BigDecimal with more digits than a number has on Node", false);
    }
    if (!number.getClass().getName().startsWith("java.") || !number.toString().matches("-?\\d+")) return null;
    BigInteger whole = new BigInteger(number.toString());
    return whole.abs().bitLength() <= 53 ? (Object) whole.longValue() : Arrays.asList("bigint", whole.toString());
  }

  /** A date or a time without a zone is taken as UTC. */
  private static Long timeOf(Object value) {
    if (value instanceof Date) return ((Date) value).getTime();
    if (value instanceof Calendar) return ((Calendar) value).getTimeInMillis();
    if (value instanceof Instant) return ((Instant) value).toEpochMilli();
    if (value instanceof ZonedDateTime) return timeOf(((ZonedDateTime) value).toInstant());
    if (value instanceof OffsetDateTime) return timeOf(((OffsetDateTime) value).toInstant());
    if (value instanceof LocalDateTime) return timeOf(((LocalDateTime) value).toInstant(ZoneOffset.UTC));
    if (value instanceof LocalDate) return timeOf(((LocalDate) value).atStartOfDay());
    return null;
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  static Object text(String text, Class<?> type) {
    if (type.isEnum()) return Enum.valueOf((Class) type, text);
    if (type == Locale.class) return Locale.forLanguageTag(text.replace('_', '-'));
    if (type == UUID.class) return UUID.fromString(text);
    return (type == Character.class || type == char.class) && text.length() == 1 ? (Object) text.charAt(0) : text;
  }

  /** A number that the type cannot hold, or that has no type yet, becomes an Integer, a Long or a Double. */
  static Object number(double value, Class<?> type, Object previous) {
    if (type == Double.class || type == double.class) return value;
    if (type == Float.class || type == float.class) return (float) value;
    if (type == BigDecimal.class && Double.isFinite(value)) {
      BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
      int scale = previous instanceof BigDecimal ? ((BigDecimal) previous).scale() : 0;
      return decimal.setScale(Math.max(scale, decimal.scale()));
    }
    if (value != Math.rint(value) || Math.abs(value) > MAX_SAFE_INTEGER) return value;
    return whole(BigInteger.valueOf((long) value), type, Integer.class);
  }

  /** @param usual Integer for a number of Node's, and Long for a bigint. */
  static Object whole(BigInteger value, Class<?> type, Class<?> usual) {
    int bits = value.bitLength();
    if (type == BigDecimal.class) return new BigDecimal(value);
    if (type == BigInteger.class || bits > 63) return value;
    if (type == AtomicLong.class) return new AtomicLong(value.longValue());
    if (type == Long.class || type == long.class || bits > 31) return value.longValue();
    if (type == AtomicInteger.class) return new AtomicInteger(value.intValue());
    if (type == Integer.class || type == int.class) return value.intValue();
    if ((type == Short.class || type == short.class) && bits < 16) return value.shortValue();
    if ((type == Byte.class || type == byte.class) && bits < 8) return value.byteValue();
    return whole(value, usual, usual);
  }

  static Object date(long time, Class<?> type, Object previous) {
    Instant instant = Instant.ofEpochMilli(time);
    if (type == Instant.class) return instant;
    if (type == LocalDate.class) return instant.atOffset(ZoneOffset.UTC).toLocalDate();
    if (type == LocalDateTime.class) return instant.atOffset(ZoneOffset.UTC).toLocalDateTime();
    if (type == ZonedDateTime.class) {
      return instant.atZone(type.isInstance(previous) ? ((ZonedDateTime) previous).getZone() : ZoneOffset.UTC);
    }
    if (type == OffsetDateTime.class) {
      return instant.atOffset(type.isInstance(previous) ? ((OffsetDateTime) previous).getOffset() : ZoneOffset.UTC);
    }
    if (Calendar.class.isAssignableFrom(type)) {
      Calendar calendar =
          previous instanceof Calendar ? (Calendar) ((Calendar) previous).clone() : Calendar.getInstance();
      calendar.setTimeInMillis(time);
      return calendar;
    }
    if (type == java.sql.Timestamp.class) return new java.sql.Timestamp(time);
    if (type == java.sql.Date.class) return new java.sql.Date(time);
    return type == java.sql.Time.class ? new java.sql.Time(time) : new Date(time);
  }
}
