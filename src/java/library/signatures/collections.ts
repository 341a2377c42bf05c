import { each } from './lines.js';

const FROM_ITEMS = '  new()\n  new(Collection<? extends E>)';
const FROM_MAP = '  new()\n  new(int)\n  new(Map<? extends K, ? extends V>)';

function mapOf(count: number): string {
  const pairs = Array.from({ length: count }, (_, index) => `[$${2 * index}, $${2 * index + 1}]`);
  return `  static <K, V> Map<K, V> of(${pairs.map(() => 'K, V').join(', ')}) => @mapOf([${pairs.join(', ')}])`;
}

const ARRAY_METHODS = (type: string, blank: string): string => `
  static boolean equals(${type}[]?, ${type}[]?)
  static void fill(${type}[], ${type}) => void $0.fill($1)
  static ${type}[] copyOf(${type}[], int) => @Arrays.copyOf($0, $1${blank})
  static ${type}[] copyOfRange(${type}[], int, int) => @Arrays.copyOfRange($0, $1, $2${blank})`;

export const COLLECTIONS = `
interface java.util.Iterator<E> as JavaIterator
  abstract boolean hasNext()
  abstract E next()
  void remove()
  void forEachRemaining(Consumer<? super E>) => @forEach(@remaining($this), $0)

final interface java.util.ListIterator<E> extends Iterator<E>
  boolean hasPrevious()
  E previous()
  int nextIndex()
  int previousIndex()
  void set(E)
  void add(E)

interface java.util.Enumeration<E>
  abstract boolean hasMoreElements()
  abstract E nextElement()
  Iterator<E> asIterator() => @iteratorOf($this)

final interface java.util.Collection<E> extends Iterable<E>
  int size()
  boolean isEmpty()
  boolean contains(Object?)
  boolean containsAll(Collection<?>)
  boolean add(E)
  boolean addAll(Collection<? extends E>)
  boolean remove(Object?)
  boolean removeAll(Collection<?>)
  boolean removeIf(Predicate<? super E>)
  boolean retainAll(Collection<?>)
  void clear()
  Object[] toArray()
  <T> T[] toArray(T[])
  <T> T[] toArray(IntFunction<T[]>) => $this.toArray($0(0))
  Stream<E> stream() => @streamOf($this)
  String toString()

final interface java.util.List<E> extends Collection<E>
  static <E> List<E> of(E...)
  static <E> List<E> copyOf(Collection<? extends E>)
  E get(int)
  E set(int, E)
  void add(int, E) => $this.addAt($0, $1)
  boolean addAll(int, Collection<? extends E>) => $this.addAllAt($0, $1)
  E remove(int) => $this.removeAt($0)
  int indexOf(Object?)
  int lastIndexOf(Object?)
  void sort(Comparator<? super E>?)
  void replaceAll(UnaryOperator<E>)
  List<E> subList(int, int)
  ListIterator<E> listIterator()
  ListIterator<E> listIterator(int)

class java.util.ArrayList<E> implements List<E>, Serializable
${FROM_ITEMS}
  new(int)
  Object clone() => new @ArrayList($this)

final class java.util.concurrent.CopyOnWriteArrayList<E> implements List<E>, Serializable
${FROM_ITEMS}
  boolean addIfAbsent(E)

final class java.util.Vector<E> implements List<E>, Serializable
${FROM_ITEMS}
  new(int)
  void addElement(E)
  E elementAt(int)
  E firstElement()
  E lastElement()
  boolean removeElement(Object?) => $this.remove($0)
  void removeElementAt(int)
  void removeAllElements() => $this.clear()
  void insertElementAt(E, int) => $this.addAt($1, $0)
  Enumeration<E> elements()

final class java.util.Stack<E> extends Vector<E>
  new()
  E push(E)
  E pop()
  E peek()
  boolean empty() => $this.isEmpty()

final interface java.util.Queue<E> extends Collection<E>
  boolean offer(E)
  E? poll()
  E? peek()
  E element() => $this.getFirst()
  E remove() => $this.removeFirst()

final interface java.util.Deque<E> extends Queue<E>
${each('First Last', (end) => `  void add${end}(E)\n  E get${end}()\n  E remove${end}()`)}
  boolean offerFirst(E)
  boolean offerLast(E) => $this.offer($0)
  E? pollFirst() => $this.poll()
  E? peekFirst() => $this.peek()
  E? pollLast()
  E? peekLast()
  void push(E)
  E pop()

final class java.util.LinkedList<E> implements List<E>, Deque<E>, Serializable
${FROM_ITEMS}

final class java.util.ArrayDeque<E> implements Deque<E>, Serializable
${FROM_ITEMS}
  new(int)

final class java.util.concurrent.ConcurrentLinkedQueue<E> implements Queue<E>, Serializable
${FROM_ITEMS}

final class java.util.concurrent.ConcurrentLinkedDeque<E> implements Deque<E>, Serializable
${FROM_ITEMS}

final interface java.util.Set<E> extends Collection<E> as JavaSet
  static <E> Set<E> of(E...) => @setOf($...)
  static <E> Set<E> copyOf(Collection<? extends E>) => @copyOfSet($0)

class java.util.HashSet<E> implements Set<E>, Serializable
${FROM_ITEMS}
  new(int)
  new(int, float)

class java.util.LinkedHashSet<E> extends HashSet<E>
${FROM_ITEMS}
  new(int)

final class java.util.concurrent.CopyOnWriteArraySet<E> implements Set<E>, Serializable
${FROM_ITEMS}

final interface java.util.SortedSet<E> extends Set<E> as TreeSet
  E first()
  E last()

final interface java.util.NavigableSet<E> extends SortedSet<E> as TreeSet
${each('lower floor ceiling higher', (name) => `  E? ${name}(E)`)}
  E? pollFirst()
  E? pollLast()

final class java.util.TreeSet<E> implements NavigableSet<E>, Serializable
${FROM_ITEMS}
  new(Comparator<? super E>?)
  new(SortedSet<E>) => new @TreeSet($0, true)

final abstract class java.util.EnumSet<E> implements Set<E>, Serializable
  static <E> EnumSet<E> of(E, E...)
  static <E> EnumSet<E> noneOf(Class<E>) => @EnumSet.of()
  static <E> EnumSet<E> allOf(Class<E>) => new @EnumSet($0.constants())

final interface java.util.Map<K, V> as JavaMap
${Array.from({ length: 11 }, (_, count) => mapOf(count)).join('\n')}
  static <K, V> Map<K, V> ofEntries(Entry<? extends K, ? extends V>...) => @mapOfEntries($...)
  static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V>) => @mapOf($0)
  static <K, V> Entry<K, V> entry(K, V) => @entryOf($0, $1)
  int size()
  boolean isEmpty()
  boolean containsKey(Object?)
  boolean containsValue(Object?)
  V? get(Object?)
  V getOrDefault(Object?, V)
  V? put(K, V)
  void putAll(Map<? extends K, ? extends V>)
  V? putIfAbsent(K, V)
  V? replace(K, V)
  boolean replace(K, V, V) => $this.replaceIfEqual($0, $1, $2)
  V? remove(Object?)
  boolean remove(Object?, Object?) => $this.removeIfEqual($0, $1)
  void clear()
  V computeIfAbsent(K, Function<? super K, ? extends V>)
  V? computeIfPresent(K, BiFunction<? super K, ? super V, ? extends V>)
  V compute(K, BiFunction<? super K, ? super V, ? extends V>)
  V merge(K, V, BiFunction<? super V, ? super V, ? extends V>)
  void forEach(BiConsumer<? super K, ? super V>)
  void replaceAll(BiFunction<? super K, ? super V, ? extends V>)
  Set<K> keySet()
  Collection<V> values()
  Set<Entry<K, V>> entrySet()
  String toString()

final interface java.util.Map.Entry<K, V>
  static <K, V> Comparator<Entry<K, V>> comparingByKey() => @Comparator.byKey()
  static <K, V> Comparator<Entry<K, V>> comparingByKey(Comparator<? super K>) => @Comparator.byKey($0)
  static <K, V> Comparator<Entry<K, V>> comparingByValue() => @Comparator.byValue()
  static <K, V> Comparator<Entry<K, V>> comparingByValue(Comparator<? super V>) => @Comparator.byValue($0)
  K getKey()
  V getValue()
  V setValue(V)

final abstract class java.util.AbstractMap<K, V> implements Map<K, V> as JavaMap

final class java.util.AbstractMap.SimpleEntry<K, V> implements Entry<K, V> as Entry
  new(K, V)

final class java.util.AbstractMap.SimpleImmutableEntry<K, V> implements Entry<K, V> as ImmutableEntry
  new(K, V)

class java.util.HashMap<K, V> implements Map<K, V>, Serializable
${FROM_MAP}
  new(int, float)

class java.util.LinkedHashMap<K, V> extends HashMap<K, V>
${FROM_MAP}
  new(int, float)
  new(int, float, boolean)
  protected boolean removeEldestEntry(Entry<K, V>)

final class java.util.Hashtable<K, V> implements Map<K, V>, Serializable
${FROM_MAP}
  boolean contains(Object) => $this.containsValue($0)
  Enumeration<K> keys()
  Enumeration<V> elements()

final interface java.util.concurrent.ConcurrentMap<K, V> extends Map<K, V> as ConcurrentHashMap

final class java.util.concurrent.ConcurrentHashMap<K, V> implements ConcurrentMap<K, V>, Serializable
${FROM_MAP}
  static <K> Set<K> newKeySet()
  boolean contains(Object) => $this.containsValue($0)
  Enumeration<K> keys()
  Enumeration<V> elements()

final class java.util.Properties implements Map<Object, Object>, Serializable
  new()
  new(Properties?)
  String? getProperty(String)
  String? getProperty(String, String?)
  Object? setProperty(String, String)
  void load(InputStream)
  void load(Reader)
  Enumeration<Object> keys()
  Enumeration<Object> elements()
  Enumeration<?> propertyNames()
  Set<String> stringPropertyNames()

final interface java.util.SortedMap<K, V> extends Map<K, V> as TreeMap
  K firstKey()
  K lastKey()

final interface java.util.NavigableMap<K, V> extends SortedMap<K, V> as TreeMap
${each('first last pollFirst pollLast', (name) => `  Entry<K, V>? ${name}Entry()`)}
${each('lower floor ceiling higher', (name) => `  Entry<K, V>? ${name}Entry(K)\n  K? ${name}Key(K) => @keyOf($this.${name}Entry($0))`)}

final class java.util.TreeMap<K, V> implements NavigableMap<K, V>, Serializable
  new()
  new(Comparator<? super K>?)
  new(Map<? extends K, ? extends V>)
  new(SortedMap<K, ? extends V>) => new @TreeMap($0, true)

final class java.util.EnumMap<K, V> implements Map<K, V>, Serializable
  new(Class<K>) => new @EnumMap()

final class java.util.Collections
  static <T> List<T> emptyList()
  static <T> Set<T> emptySet()
  static <K, V> Map<K, V> emptyMap()
  static <T> Iterator<T> emptyIterator()
  static <T> Enumeration<T> emptyEnumeration()
  static List EMPTY_LIST => @Collections.emptyList()
  static Set EMPTY_SET => @Collections.emptySet()
  static Map EMPTY_MAP => @Collections.emptyMap()
  static <T> List<T> singletonList(T)
  static <T> Set<T> singleton(T)
  static <K, V> Map<K, V> singletonMap(K, V)
  static <T> List<T> nCopies(int, T)
${each('Collection List Set', (kind) => `  static <T> ${kind}<T> unmodifiable${kind}(${kind}<? extends T>)\n  static <T> ${kind}<T> synchronized${kind}(${kind}<T>) => $0`)}
  static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V>)
  static <K, V> Map<K, V> synchronizedMap(Map<K, V>) => $0
  static <E> Set<E> newSetFromMap(Map<E, Boolean>)
  static <T> Enumeration<T> enumeration(Collection<T>)
  static <T> ArrayList<T> list(Enumeration<T>)
  static <T> boolean addAll(Collection<? super T>, T...)
  static <T> void sort(List<T>) => $0.sort(null)
  static <T> void sort(List<T>, Comparator<? super T>?) => $0.sort($1)
  static <T> Comparator<T> reverseOrder() => @Comparator.reverseOrder()
  static <T> Comparator<T> reverseOrder(Comparator<T>?) => @reversed($0)
${each('max min', (name) => `  static <T> T ${name}(Collection<? extends T>)\n  static <T> T ${name}(Collection<? extends T>, Comparator<? super T>?)`)}
  static <T> int binarySearch(List<? extends T>, T)
  static <T> int binarySearch(List<? extends T>, T, Comparator<? super T>?)
  static int frequency(Collection<?>, Object?)
  static boolean disjoint(Collection<?>, Collection<?>)
  static void reverse(List<?>)
  static void swap(List<?>, int, int)
  static void shuffle(List<?>)
  static void shuffle(List<?>, Random)

final class java.util.Arrays
  static <T> List<T> asList(T...) => @Arrays.asList($0)
  static <T> Stream<T> stream(T[]) => @streamOf($0)
  static IntStream stream(int[]) => @IntStream.of(...$0)
${each('Object int long short char boolean byte', (type) => `  static String toString(${type}[]?)\n  static int hashCode(${type}[]?)`)}
  static String toString(double[]?) => @Arrays.toString($0, @doubleToString)
  static String toString(float[]?) => @Arrays.toString($0, @floatToString)
${each('Object int long char', (type) => `  static void sort(${type}[])\n  static int binarySearch(${type}[], ${type})`)}
${each('byte double', (type) => `  static void sort(${type}[]) => void $0.sort()${ARRAY_METHODS(type, '')}`)}
  static <T> void sort(T[], Comparator<? super T>?)${ARRAY_METHODS('int', ', 0')}${ARRAY_METHODS('long', ', 0n')}${ARRAY_METHODS('char', ", '\\0'")}${ARRAY_METHODS('boolean', ', false')}
  static boolean equals(Object[]?, Object[]?)
  static void fill(Object[], Object?) => void $0.fill($1)
  static <T> T[] copyOf(T[], int)
  static <T> T[] copyOfRange(T[], int, int)

final class java.util.Objects
  static boolean equals(Object?, Object?) => @equals($0, $1)
  static int hashCode(Object?) => @hashCode($0)
  static int hash(Object?...)
  static boolean isNull(Object?) => $0 === null
  static boolean nonNull(Object?) => $0 !== null
  static String toString(Object?) => @stringOf($0)
  static String? toString(Object?, String?)
  static <T> T requireNonNull(T)
  static <T> T requireNonNull(T, String?)
  static <T> T requireNonNull(T, Supplier<String>?)
  static <T> T requireNonNullElse(T, T)
`;
