import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.text.*;
import java.util.*;
import java.util.stream.*;

/** Prints what this JDK knows of locales, currencies and time zones: a table, a row, a key and a value on each line. */
public class LocaleFacts {
  static final PrintStream OUT = new PrintStream(new java.io.BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);

  public static void main(String[] args) {
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    for (Locale locale : Locale.getAvailableLocales()) if (!locale.hasExtensions()) locale(locale);
    for (String region : Locale.getISOCountries()) region(region);
    for (Locale locale : Locale.getAvailableLocales()) if (!locale.getCountry().isEmpty()) region(locale.getCountry());
    for (String language : Locale.getISOLanguages()) fact("LANGUAGES", language, "", new Locale(language).getDisplayLanguage(Locale.US));
    for (Currency currency : Currency.getAvailableCurrencies()) fact("CURRENCY_DIGITS", currency.toString(), "", currency.getDefaultFractionDigits());
    for (String id : TimeZone.getAvailableIDs()) fact("ZONES", id, "", zoneNames(id, Locale.US));
    OUT.flush();
  }

  static void fact(String table, String row, String key, Object value) {
    OUT.println(String.join("\t", table, row, key, String.valueOf(value)));
  }

  static void region(String region) {
    var locale = new Locale("en", region);
    var calendar = new GregorianCalendar(locale);
    var currency = region.length() == 2 ? new DecimalFormatSymbols(locale).getInternationalCurrencySymbol() : "XXX";
    fact("REGIONS", region, "", currency + "|" + calendar.getFirstDayOfWeek() + "|" + calendar.getMinimalDaysInFirstWeek() + "|" + locale.getDisplayCountry(Locale.US));
  }

  static String zoneNames(String id, Locale locale) {
    var zone = TimeZone.getTimeZone(id);
    return Stream.of(false, true)
        .flatMap(summer -> Stream.of(TimeZone.SHORT, TimeZone.LONG).map(style -> zone.getDisplayName(summer, style, locale)))
        .collect(Collectors.joining("|"));
  }

  static String listed(String[] names) {
    return Arrays.stream(names).filter(name -> !name.isEmpty()).collect(Collectors.joining("|"));
  }

  static String months(String pattern, Locale locale) {
    var format = new SimpleDateFormat(pattern, locale);
    return IntStream.range(0, 12).mapToObj(month -> format.format(new GregorianCalendar(2001, month, 9).getTime())).collect(Collectors.joining("|"));
  }

  static String pattern(Format format) {
    return format instanceof DecimalFormat decimal ? decimal.toPattern() : ((SimpleDateFormat) format).toPattern();
  }

  static void locale(Locale locale) {
    var facts = new LinkedHashMap<String, Object>();
    var symbols = new DecimalFormatSymbols(locale);
    facts.put("number", pattern(NumberFormat.getNumberInstance(locale)));
    facts.put("currency", pattern(NumberFormat.getCurrencyInstance(locale)).replaceAll("0(\\.0+)?", "0.00"));
    facts.put("percent", pattern(NumberFormat.getPercentInstance(locale)));
    facts.put("separators", "" + symbols.getZeroDigit() + symbols.getDecimalSeparator() + symbols.getGroupingSeparator()
        + symbols.getMonetaryDecimalSeparator() + symbols.getMonetaryGroupingSeparator() + symbols.getMinusSign());
    facts.put("signs", String.join("|", new DecimalFormat("-|%|0", symbols).getPositivePrefix() + new DecimalFormat("\u20300", symbols).getPositivePrefix(),
        symbols.getExponentSeparator(), symbols.getInfinity(), symbols.getNaN()));
    var names = new DateFormatSymbols(locale);
    facts.put("months", listed(names.getMonths()));
    facts.put("shortMonths", listed(names.getShortMonths()));
    facts.put("loneMonths", months("LLLL", locale).equals(facts.get("months")) ? "" : months("LLLL", locale));
    facts.put("loneShortMonths", months("LLL", locale).equals(facts.get("shortMonths")) ? "" : months("LLL", locale));
    facts.put("days", listed(names.getWeekdays()));
    facts.put("shortDays", listed(names.getShortWeekdays()));
    facts.put("halves", listed(Arrays.copyOf(names.getAmPmStrings(), 2)));
    facts.put("eras", listed(names.getEras()));
    var styles = List.of(0, 1, 2, 3);
    facts.put("dates", styles.stream().map(style -> pattern(DateFormat.getDateInstance(style, locale))).collect(Collectors.joining("|")));
    facts.put("times", styles.stream().map(style -> pattern(DateFormat.getTimeInstance(style, locale))).collect(Collectors.joining("|")));
    facts.put("dateTimes", styles.stream().map(style -> pattern(DateFormat.getDateTimeInstance(style, style, locale))
        .replace(pattern(DateFormat.getDateInstance(style, locale)), "{1}").replace(pattern(DateFormat.getTimeInstance(style, locale)), "{0}")).collect(Collectors.joining("|")));
    for (String id : List.of("UTC", "GMT")) facts.put(id.toLowerCase(Locale.ROOT), zoneNames(id, locale).replaceAll("(\\|[^|]*){2}$", ""));
    for (Currency currency : Currency.getAvailableCurrencies()) facts.put(currency.toString(), currency.getSymbol(locale));
    var name = Stream.of(locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant()).filter(part -> !part.isEmpty()).collect(Collectors.joining("-"));
    facts.forEach((key, value) -> fact("LOCALES", name, key, value));
  }
}
