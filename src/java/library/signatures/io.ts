import { each, withText } from './lines.js';

/** What `PrintWriter` and `PrintStream` share. */
const PRINTING = (self: string): string => `
${each(
  'print println',
  (name) => `${each('String? char int long boolean', (type) => `  void ${name}(${type})`)}
  void ${name}(Object?) => $this.${name}(@stringOf($0))
${withText((type, text) => `  void ${name}(${type}) => $this.${name}(${text})`)}`,
)}
  void println()
${each(
  'printf format',
  (name) => `  ${self} ${name}(String#format, Object?...) => @printFormatted($this, @format($0, $...))
  ${self} ${name}(Locale?, String#format, Object?...) => @printFormatted($this, @formatIn($0, $1, $...))`,
)}
  ${self} append(CharSequence?) => @append($this, $0)
  ${self} append(char) => @append($this, $0)
  boolean checkError() => $this.checkError?.() === true`;

export const IO = `
interface java.io.Closeable extends AutoCloseable

final abstract class java.nio.charset.Charset
  static Charset forName(String?)
  static boolean isSupported(String?)
  static Charset defaultCharset()
  String name()
  String displayName() => $this.name()
  String toString()

final class java.nio.charset.StandardCharsets
${each('UTF_8 ISO_8859_1 US_ASCII UTF_16 UTF_16BE UTF_16LE', (name) => `  static Charset ${name}`)}

class java.nio.BufferUnderflowException extends RuntimeException
class java.nio.BufferOverflowException extends RuntimeException

final abstract class java.nio.ByteBuffer
  static ByteBuffer allocate(int)
  static ByteBuffer wrap(byte[])
  static ByteBuffer wrap(byte[], int, int)
  byte[] array()
  boolean hasArray() => true
  boolean hasRemaining()
${each('capacity position limit remaining getInt', (name) => `  int ${name}()`)}
${each('rewind flip clear duplicate slice', (name) => `  ByteBuffer ${name}()`)}
  ByteBuffer position(int) => $this.setPosition($0)
  ByteBuffer limit(int) => $this.setLimit($0)
  byte get()
  byte get(int)
  ByteBuffer get(byte[]) => $this.getBytes($0)
  ByteBuffer get(byte[], int, int) => $this.getBytes($0, $1, $2)
  long getLong()
${each('byte byte[] ByteBuffer', (type) => `  ByteBuffer put(${type})`)}
  ByteBuffer putInt(int)
  ByteBuffer putLong(long)

abstract class java.io.InputStream implements Closeable
  new()
  abstract int read()
  int read(byte[]) => $this.readArray($0)
  int read(byte[], int, int) => $this.readBytes($0, $1, $2)
  byte[] readAllBytes()
  byte[] readNBytes(int)
  long transferTo(OutputStream)
  long skip(long)
  int available()
  void close()
  void mark(int) => !
  void reset() => !
  boolean markSupported() => !

final class java.io.ByteArrayInputStream extends InputStream
  new(byte[])

final class java.io.BufferedInputStream extends InputStream
  new(InputStream?)

final class java.io.FileInputStream extends InputStream
  new(File)
  new(String)

abstract class java.io.OutputStream implements Closeable
  new()
  abstract void write(int)
  void write(byte[]) => $this.writeArray($0)
  void write(byte[], int, int) => $this.writeBytes($0, $1, $2)
  void flush()
  void close()

final class java.io.ByteArrayOutputStream extends OutputStream
  new()
  new(int)
  void writeBytes(byte[]) => $this.writeArray($0)
  void writeTo(OutputStream)
  int size()
  void reset()
  byte[] toByteArray()
  String toString()
  String toString(String)
  String toString(Charset)

final class java.io.BufferedOutputStream extends OutputStream
  new(OutputStream)
  new(OutputStream, int)

final class java.io.FileOutputStream extends OutputStream
${each('File String', (type) => `  new(${type})\n  new(${type}, boolean)`)}

final class java.io.PrintStream extends OutputStream
  new(OutputStream)${PRINTING('PrintStream')}

final class java.util.zip.GZIPOutputStream extends OutputStream
  new(OutputStream)
  void finish()

final abstract class java.io.Reader implements Closeable
  int read()
  int read(char[]) => $this.readChars($0)
  int read(char[], int, int) => $this.readChars($0, $1, $2)
  long transferTo(Writer)
  void close()

final class java.io.StringReader extends Reader
  new(String)

final class java.io.InputStreamReader extends Reader
  new(InputStream)
  new(InputStream, String)
  new(InputStream, Charset)

final class java.io.FileReader extends InputStreamReader
${each('File String', (type) => `  new(${type})\n  new(${type}, Charset)`)}

final class java.io.BufferedReader extends Reader
  new(Reader)
  String? readLine()
  Stream<String> lines()

final abstract class java.io.Writer implements Closeable
  void write(String)
  void write(char)
  void write(int) => $this.write(String.fromCharCode($0))
  void write(char[]) => $this.write($0.join(''))
  void write(char[], int, int) => $this.write(@stringOfChars($0, $1, $2))
  void write(String, int, int) => $this.write(@stringOfChars($0.split(''), $1, $2))
  Writer append(CharSequence?) => @append($this, $0)
  Writer append(char) => @append($this, $0)
  void flush()
  void close()

final class java.io.StringWriter extends Writer
  new()
  new(int)
  void write(String?) => $this.write(@stringOf($0))
  StringWriter append(CharSequence?) => @append($this, $0)
  StringWriter append(char) => @append($this, $0)
  StringBuffer getBuffer()
  String toString()

final class java.io.CharArrayWriter extends Writer
  new()
  new(int)
  char[] toCharArray() => $this.toString().split('')
  int size() => $this.toString().length
  void reset() => $this.getBuffer().setLength(0)
  void writeTo(Writer) => $0.write($this.toString())
  String toString()

final class java.io.OutputStreamWriter extends Writer
  new(OutputStream)
  new(OutputStream, String)
  new(OutputStream, Charset)

final class java.io.FileWriter extends OutputStreamWriter
${each('File String', (type) => `  new(${type})\n  new(${type}, boolean)`)}

final class java.io.BufferedWriter extends Writer
  new(Writer)
  new(Writer, int)
  void newLine() => $this.write('\\n')

final class java.io.PrintWriter extends Writer
${each('Writer OutputStream', (type) => `  new(${type})\n  new(${type}, boolean)`)}
  new(OutputStream, boolean, Charset)${PRINTING('PrintWriter')}

final class java.io.File implements Comparable<File>, Serializable as JavaFile
  static String separator = "/"
  new(String)
  new(String?, String)
  new(File?, String)
${each('getPath getName getAbsolutePath getCanonicalPath toString', (name) => `  String ${name}()`)}
  String? getParent()
  File? getParentFile()
  File getAbsoluteFile() => new @JavaFile($this.getAbsolutePath())
  File getCanonicalFile() => new @JavaFile($this.getCanonicalPath())
${each('isAbsolute exists isFile isDirectory canRead mkdir mkdirs delete', (name) => `  boolean ${name}()`)}
  boolean renameTo(File)
  long length()
  long lastModified()
  String[]? list()
  File[]? listFiles()
  Path toPath() => @Path.of($this.getPath())

final class java.nio.file.InvalidPathException extends IllegalArgumentException
final class java.nio.file.NoSuchFileException extends IOException

final interface java.nio.file.Path
  static Path of(String, String...)
  boolean isAbsolute()
  int getNameCount()
  Path? getFileName()
  Path? getParent()
${each('Path String', (type) => `  Path resolve(${type})\n  boolean startsWith(${type})`)}
  Path normalize()
  Path toAbsolutePath()
  File toFile()
  String toString()

final class java.nio.file.Paths
  static Path get(String, String...)

final class java.nio.file.Files
${each('exists isDirectory isRegularFile', (name) => `  static boolean ${name}(Path)`)}
  static long size(Path)
  static byte[] readAllBytes(Path)
  static long copy(Path, OutputStream)
`;
