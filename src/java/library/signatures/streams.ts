import { each } from './lines.js';

const TYPESCRIPT: Readonly<Record<string, string>> = { int: 'number', long: 'bigint', double: 'number' };

/** An interface of `java.util.function`, from the signature of its one method. */
function functional(header: string, result: string, method: string, ...parameters: string[]): string {
  const named = parameters.map((type, index) => `${'ab'[index]}: ${TYPESCRIPT[type] ?? type}`);
  return `functional interface java.util.function.${header} as JavaFunction : (${named.join(', ')}) => ${TYPESCRIPT[result] ?? result}
  abstract ${result} ${method}(${parameters.join(', ')}) => $this(${parameters.map((_, index) => `$${index}`).join(', ')})`;
}

const PRIMITIVE_FUNCTIONS = (Name: string, type = Name.toLowerCase()): string => `
${functional(`To${Name}Function<T>`, type, `applyAs${Name}`, 'T')}
${functional(`${Name}Function<R>`, 'R', 'apply', type)}
${functional(`${Name}Predicate`, 'boolean', 'test', type)}
${functional(`${Name}Consumer`, 'void', 'accept', type)}
${functional(`${Name}Supplier`, type, `getAs${Name}`)}
${functional(`${Name}UnaryOperator`, type, `applyAs${Name}`, type)}
${functional(`${Name}BinaryOperator`, type, `applyAs${Name}`, type, type)}`;

const PRIMITIVE_STREAM = (Name: string, box: string, type = Name.toLowerCase()): string => `
final class java.util.Optional${Name}
  boolean isPresent()
  boolean isEmpty()
  ${type} getAs${Name}() => $this.get()
  ${type} orElse(${type})
  ${type} orElseThrow()
  void ifPresent(${Name}Consumer)

final interface java.util.stream.${Name}Stream
  ${Name}Stream filter(${Name}Predicate)
  ${Name}Stream map(${Name}UnaryOperator) => $this.mapTo${Name}($0)
  <U> Stream<U> mapToObj(${Name}Function<? extends U>)
  Stream<${box}> boxed()
  ${Name}Stream sorted()
  ${Name}Stream limit(long)
  ${Name}Stream skip(long)
  void forEach(${Name}Consumer)
${each('any all none', (word) => `  boolean ${word}Match(${Name}Predicate)`)}
  long count()
  ${type} sum()
  ${type} reduce(${type}, ${Name}BinaryOperator) => $this.fold($0, $1)
  Optional${Name} min()
  Optional${Name} max()
  OptionalDouble average()`;

export const STREAMS = `
${functional('Function<T, R>', 'R', 'apply', 'T')}
  static <T> Function<T, T> identity() => @Functions.identity()
  <V> Function<T, V> andThen(Function<? super R, ? extends V>) => @Functions.andThen($this, $0)
  <V> Function<V, R> compose(Function<? super V, ? extends T>) => @Functions.andThen($0, $this)
${functional('BiFunction<T, U, R>', 'R', 'apply', 'T', 'U')}
functional interface java.util.function.UnaryOperator<T> extends Function<T, T> as JavaFunction : (a: T) => T
  static <T> UnaryOperator<T> identity() => @Functions.identity()
functional interface java.util.function.BinaryOperator<T> extends BiFunction<T, T, T> as JavaFunction : (a: T, b: T) => T
${functional('Predicate<T>', 'boolean', 'test', 'T')}
  static <T> Predicate<T> not(Predicate<? super T>) => @Functions.negate($0)
  Predicate<T> negate() => @Functions.negate($this)
  Predicate<T> and(Predicate<? super T>) => @Functions.and($this, $0)
  Predicate<T> or(Predicate<? super T>) => @Functions.or($this, $0)
${functional('BiPredicate<T, U>', 'boolean', 'test', 'T', 'U')}
${functional('Consumer<T>', 'void', 'accept', 'T')}
  Consumer<T> andThen(Consumer<? super T>) => @Functions.inTurn($this, $0)
${functional('BiConsumer<T, U>', 'void', 'accept', 'T', 'U')}
${functional('Supplier<T>', 'T', 'get')}
${functional('BooleanSupplier', 'boolean', 'getAsBoolean')}
${each('Int Long Double', (name) => PRIMITIVE_FUNCTIONS(name))}

functional interface java.util.concurrent.Callable<V> as JavaFunction : () => V
  abstract V call() => $this()

functional interface java.util.Comparator<T> : (a: T, b: T) => number
  abstract int compare(T, T) => $this($0, $1)
  static <T, U> Comparator<T> comparing(Function<? super T, ? extends U>)
  static <T, U> Comparator<T> comparing(Function<? super T, ? extends U>, Comparator<? super U>)
  static <T> Comparator<T> naturalOrder()
  static <T> Comparator<T> reverseOrder()
  static <T> Comparator<T> nullsFirst(Comparator<? super T>?)
  static <T> Comparator<T> nullsLast(Comparator<? super T>?)
  Comparator<T> reversed() => @reversed($this)
  Comparator<T> thenComparing(Comparator<? super T>) => @thenComparing($this, $0)
  <U> Comparator<T> thenComparing(Function<? super T, ? extends U>) => @thenComparing($this, @Comparator.comparing($0))
  <U> Comparator<T> thenComparing(Function<? super T, ? extends U>, Comparator<? super U>) => @thenComparing($this, @Comparator.comparing($0, $1))
${each('Int Long Double', (Name) => `  static <T> Comparator<T> comparing${Name}(To${Name}Function<? super T>) => @Comparator.comparing($0)\n  Comparator<T> thenComparing${Name}(To${Name}Function<? super T>) => @thenComparing($this, @Comparator.comparing($0))`)}

final class java.util.Optional<T>
  static <T> Optional<T> empty()
  static <T> Optional<T> of(T)
  static <T> Optional<T> ofNullable(T)
  boolean isPresent()
  boolean isEmpty()
  T get()
  T orElse(T)
  T orElseGet(Supplier<? extends T>)
  T orElseThrow()
  <X extends Throwable> T orElseThrow(Supplier<? extends X>)
  Optional<T> or(Supplier<? extends Optional<? extends T>>)
  void ifPresent(Consumer<? super T>)
  void ifPresentOrElse(Consumer<? super T>, Runnable)
  Optional<T> filter(Predicate<? super T>)
  <U> Optional<U> map(Function<? super T, ? extends U>)
  <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>>)
  Stream<T> stream() => @Stream.ofNullable($this.orElse(null))

final interface java.util.stream.Stream<T>
  static <T> Stream<T> of(T...)
  static <T> Stream<T> ofNullable(T)
  static <T> Stream<T> empty() => @Stream.of()
  static <T> Stream<T> concat(Stream<? extends T>, Stream<? extends T>)
${each('filter takeWhile dropWhile', (name) => `  Stream<T> ${name}(Predicate<? super T>)`)}
  <R> Stream<R> map(Function<? super T, ? extends R>)
  <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>>)
${each('Int Long Double', (Name) => `  ${Name}Stream mapTo${Name}(To${Name}Function<? super T>)`)}
  Stream<T> peek(Consumer<? super T>)
  Stream<T> distinct()
  Stream<T> sorted()
  Stream<T> sorted(Comparator<? super T>)
  Stream<T> limit(long)
  Stream<T> skip(long)
  void forEach(Consumer<? super T>)
  void forEachOrdered(Consumer<? super T>) => $this.forEach($0)
${each('any all none', (word) => `  boolean ${word}Match(Predicate<? super T>)`)}
  long count()
  Optional<T> findFirst()
  Optional<T> findAny() => $this.findFirst()
  Optional<T> min(Comparator<? super T>)
  Optional<T> max(Comparator<? super T>)
  Optional<T> reduce(BinaryOperator<T>)
  T reduce(T, BinaryOperator<T>) => $this.fold($0, $1)
  <R, A> R collect(Collector<? super T, A, R>)
  List<T> toList()
  Object[] toArray()
  <A> A[] toArray(IntFunction<A[]>) => $this.toList().toArray($0(0))
${PRIMITIVE_STREAM('Long', 'Long')}
  long[] toArray()
${PRIMITIVE_STREAM('Double', 'Double')}
${PRIMITIVE_STREAM('Int', 'Integer')}
  static IntStream of(int...)
  static IntStream range(int, int)
  static IntStream rangeClosed(int, int)
  IntStream distinct()
  OptionalInt findFirst()
  int[] toArray()

final interface java.util.stream.Collector<T, A, R> as JavaObject : { start(): { add(item: T): void; finish(): R } }

final class java.util.stream.Collectors
${each('List Set', (kind) => `  static <T> Collector<T, ?, ${kind}<T>> to${kind}()\n  static <T> Collector<T, ?, ${kind}<T>> toUnmodifiable${kind}()`)}
  static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C>)
  static Collector<CharSequence, ?, String> joining()
  static Collector<CharSequence, ?, String> joining(CharSequence)
  static Collector<CharSequence, ?, String> joining(CharSequence, CharSequence, CharSequence)
  static <T> Collector<T, ?, Long> counting()
  static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T>)
  static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T>)
  static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U>, Collector<? super U, A, R>)
  static <T, A, R, S> Collector<T, A, S> collectingAndThen(Collector<T, A, R>, Function<R, S>)
  static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K>, Function<? super T, ? extends U>)
  static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K>, Function<? super T, ? extends U>, BinaryOperator<U>)
  static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(Function<? super T, ? extends K>, Function<? super T, ? extends U>, BinaryOperator<U>, Supplier<M>)
  static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K>)
  static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(Function<? super T, ? extends K>, Collector<? super T, A, D>)
  static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(Function<? super T, ? extends K>, Supplier<M>, Collector<? super T, A, D>) => @Collectors.groupingInto($0, $1, $2)
  static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T>)
  static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(Predicate<? super T>, Collector<? super T, A, D>)
`;
