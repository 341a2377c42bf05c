package samples;

import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.*;
import java.util.stream.*;

public class Functions {
    static class Book {
        private final String title;
        private final int pages;
        private String shelf;
        Book(String title) { this(title, title.length()); }
        Book(String title, int pages) { this.title = title; this.pages = pages; }
        String getTitle() { return title; }
        int getPages() { return pages; }
        String getShelf() { return shelf; }
        @Override public String toString() { return title; }
    }

    static class ByPages implements Comparator<Book> {
        @Override public int compare(Book a, Book b) { return a.pages - b.pages; }
    }

    static <T, R> List<R> each(List<T> items, Function<? super T, ? extends R> change) {
        List<R> changed = new ArrayList<>();
        for (T item : items) changed.add(change.apply(item));
        return changed;
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    static String old() {
        Hashtable table = new Hashtable();
        table.put("k", "v");
        String found = "";
        for (Enumeration keys = table.keys(); keys.hasMoreElements(); ) found += (String) keys.nextElement();
        List raw = new ArrayList();
        raw.add("r");
        List<String> typed = raw;
        return found + typed.get(0).length();
    }

    @SuppressWarnings("unchecked")
    static <T> T expected(Object value) { return (T) value; }

    public static String run() {
        List<Object> seen = new ArrayList<>();
        int five = expected(5);
        try { String wrong = expected(five); seen.add("admitted"); } catch (ClassCastException e) { seen.add("wrong class"); }
        seen.add(Optional.ofNullable((String[]) null).map(Arrays::stream).orElseGet(Stream::empty).map(String::length).count());
        List<Book> books = Stream.of("Tides", "Ants", "Tin").map(Book::new).collect(Collectors.toList());
        seen.add(books.stream().filter(b -> b.getTitle().startsWith("T")).sorted(Comparator.comparing(Book::getTitle).reversed()).map(Book::getTitle).collect(Collectors.joining("|")));
        seen.add(books.stream().collect(Collectors.groupingBy(b -> b.getTitle().charAt(0), TreeMap::new, Collectors.counting())));
        Map<String, Integer> pages = books.stream().collect(Collectors.toMap(Book::getTitle, Book::getPages));
        for (Map.Entry<String, Integer> entry : pages.entrySet()) seen.add(entry.getKey() + (entry.getValue() + 1));
        seen.add(books.stream().mapToInt(Book::getPages).sum() / 5);
        seen.add(books.stream().map(b -> b.getPages() / 2.0).reduce(0.0, Double::sum));
        Collections.sort(books, new ByPages());
        seen.add(books.toString());
        books.sort(new Comparator<Book>() {
            public int compare(Book a, Book b) { return a.getTitle().compareTo(b.getTitle()); }
        });
        seen.add(each(books, book -> book.getPages() * 2L).get(0) + 1);
        books.sort(Comparator.comparingInt(Book::getPages).thenComparing(Book::getTitle, Comparator.reverseOrder()));
        seen.add(Optional.of(books.get(0)).map(Book::getShelf).map(String::trim).orElse("nowhere").length());
        var counts = new ConcurrentHashMap<String, AtomicInteger>();
        counts.computeIfAbsent("a", key -> new AtomicInteger()).incrementAndGet();
        Map<String, List<String>> groups = new HashMap<>();
        groups.computeIfAbsent("g", key -> new ArrayList<>()).add("x");
        pages.merge("Tin", 1, Integer::sum);
        counts.forEach((key, count) -> seen.add(key + count.get() + groups + pages.get("Tin")));
        String text = "first";
        Supplier<Integer> length = text::length;
        text = "changed later";
        Predicate<String> isEmpty = String::isEmpty;
        BiFunction<Integer, Integer, Integer> add = (a, b) -> { int sum = a + b; return sum; };
        Runnable note = () -> seen.add("ran");
        note.run();
        seen.add(length.get() + " " + isEmpty.negate().test(text) + add.apply(Integer.MAX_VALUE, 1) + old());
        seen.add(Arrays.stream("a, b,,c".split(",")).map(String::trim).filter(part -> !part.isEmpty()).toArray(String[]::new).length);
        seen.add(Arrays.asList("x", "y").stream().anyMatch("y"::equals));
        return seen.toString();
    }
}
