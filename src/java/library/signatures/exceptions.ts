import { each } from './lines.js';

const PLAIN = '  new()\n  new(String?)';
export const CHAINED = `${PLAIN}\n  new(String?, Throwable?)\n  new(Throwable?)`;

/** Each word is a class and its superclass, with a colon between them. */
function classes(packageName: string, words: string, constructors: string): string {
  return each(words, (word) => `class ${packageName}.${word.replace(':', ' extends ')}\n${constructors}`);
}

export const EXCEPTIONS = `
class java.lang.Throwable implements Serializable
${CHAINED}
  String? getMessage()
  String? getLocalizedMessage()
  Throwable? getCause()
  Throwable initCause(Throwable?)
  void addSuppressed(Throwable)
  Throwable[] getSuppressed()
  String toString()
  void printStackTrace() => @printStackTrace($this)
  void printStackTrace(PrintWriter) => @printStackTrace($this, $0)
  void printStackTrace(PrintStream) => @printStackTrace($this, $0)
  Throwable fillInStackTrace() => !
  Object[] getStackTrace() => !

class java.lang.Error extends Throwable as JavaError
${CHAINED}
class java.lang.AssertionError extends Error
  new()
  new(String)
  new(String?, Throwable?)
${classes('java.lang', 'Exception:Throwable RuntimeException:Exception ReflectiveOperationException:Exception', CHAINED)}
${classes('java.lang', 'IllegalArgumentException:RuntimeException IllegalStateException:RuntimeException UnsupportedOperationException:RuntimeException SecurityException:RuntimeException', CHAINED)}
${classes('java.lang', 'NullPointerException:RuntimeException ArithmeticException:RuntimeException ClassCastException:RuntimeException IndexOutOfBoundsException:RuntimeException NegativeArraySizeException:RuntimeException', PLAIN)}
${classes('java.lang', 'ArrayIndexOutOfBoundsException:IndexOutOfBoundsException StringIndexOutOfBoundsException:IndexOutOfBoundsException', PLAIN)}
${classes('java.lang', 'NumberFormatException:IllegalArgumentException InterruptedException:Exception CloneNotSupportedException:Exception', PLAIN)}
${classes('java.lang', 'ClassNotFoundException:ReflectiveOperationException IllegalAccessException:ReflectiveOperationException InstantiationException:ReflectiveOperationException', PLAIN)}
${classes('java.lang', 'StackOverflowError:Error ExceptionInInitializerError:Error', PLAIN)}
  new(Throwable?) => new @ExceptionInInitializerError(null, $0)
${classes('java.util', 'NoSuchElementException:RuntimeException ConcurrentModificationException:RuntimeException', CHAINED)}
${classes('java.util', 'EmptyStackException:RuntimeException MissingResourceException:RuntimeException IllegalFormatException:IllegalArgumentException', '')}
${classes('java.util.regex', 'PatternSyntaxException:IllegalArgumentException', '')}
${classes('java.util.concurrent', 'TimeoutException:Exception', PLAIN)}
${classes('java.io', 'IOException:Exception', CHAINED)}
${classes('java.io', 'FileNotFoundException:IOException UnsupportedEncodingException:IOException EOFException:IOException', PLAIN)}
${classes('java.io', 'UncheckedIOException:RuntimeException', '  new(IOException)\n  new(String?, IOException)')}
${classes('java.net', 'MalformedURLException:IOException UnknownHostException:IOException', PLAIN)}
${classes('java.net', 'URISyntaxException:Exception', '')}
${classes('java.nio.charset', 'UnsupportedCharsetException:IllegalArgumentException IllegalCharsetNameException:IllegalArgumentException', '  new(String)')}
${classes('java.security', 'GeneralSecurityException:Exception NoSuchAlgorithmException:GeneralSecurityException InvalidKeyException:GeneralSecurityException', CHAINED)}
${classes('java.sql', 'SQLException:Exception', CHAINED)}
${classes('java.time', 'DateTimeException:RuntimeException', '  new(String?)\n  new(String?, Throwable?)')}
class java.text.ParseException extends Exception
  new(String?, int)
  int getErrorOffset()
`;
