import {
  Exception,
  IllegalArgumentException,
  inPackage,
  IOException,
  JavaError,
  RuntimeException,
} from './throwable.js';

export {
  Exception,
  FileNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  JavaError,
  NullPointerException,
  RuntimeException,
  StackOverflowError,
  Throwable,
  UnsupportedEncodingException,
} from './throwable.js';

export class ArithmeticException extends RuntimeException {}
export class ClassCastException extends RuntimeException {}
export class IndexOutOfBoundsException extends RuntimeException {}
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class NegativeArraySizeException extends RuntimeException {}
export class NumberFormatException extends IllegalArgumentException {}
export class UnsupportedOperationException extends RuntimeException {}
export class SecurityException extends RuntimeException {}
export class InterruptedException extends Exception {}
export class CloneNotSupportedException extends Exception {}
export class ReflectiveOperationException extends Exception {}
export class ClassNotFoundException extends ReflectiveOperationException {}
export class IllegalAccessException extends ReflectiveOperationException {}
export class InstantiationException extends ReflectiveOperationException {}
export class AssertionError extends JavaError {}
export class ExceptionInInitializerError extends JavaError {}
inPackage('java.lang', {
  ArithmeticException,
  ClassCastException,
  IndexOutOfBoundsException,
  ArrayIndexOutOfBoundsException,
  StringIndexOutOfBoundsException,
  NegativeArraySizeException,
  NumberFormatException,
  UnsupportedOperationException,
  SecurityException,
  InterruptedException,
  CloneNotSupportedException,
  ReflectiveOperationException,
  ClassNotFoundException,
  IllegalAccessException,
  InstantiationException,
  AssertionError,
  ExceptionInInitializerError,
});

export class NoSuchElementException extends RuntimeException {}
export class ConcurrentModificationException extends RuntimeException {}
export class EmptyStackException extends RuntimeException {}
export class MissingResourceException extends RuntimeException {}
export class IllegalFormatException extends IllegalArgumentException {}
inPackage('java.util', {
  NoSuchElementException,
  ConcurrentModificationException,
  EmptyStackException,
  MissingResourceException,
  IllegalFormatException,
});

export class PatternSyntaxException extends IllegalArgumentException {}
inPackage('java.util.regex', { PatternSyntaxException });

export class TimeoutException extends Exception {}
inPackage('java.util.concurrent', { TimeoutException });

export class EOFException extends IOException {}
export class UncheckedIOException extends RuntimeException {}
inPackage('java.io', { EOFException, UncheckedIOException });

export class MalformedURLException extends IOException {}
export class UnknownHostException extends IOException {}
export class URISyntaxException extends Exception {}
inPackage('java.net', { MalformedURLException, UnknownHostException, URISyntaxException });

export class UnsupportedCharsetException extends IllegalArgumentException {}
export class IllegalCharsetNameException extends IllegalArgumentException {}
inPackage('java.nio.charset', { UnsupportedCharsetException, IllegalCharsetNameException });

export class GeneralSecurityException extends Exception {}
export class NoSuchAlgorithmException extends GeneralSecurityException {}
export class InvalidKeyException extends GeneralSecurityException {}
inPackage('java.security', { GeneralSecurityException, NoSuchAlgorithmException, InvalidKeyException });

export class SQLException extends Exception {}
inPackage('java.sql', { SQLException });

export class DateTimeException extends RuntimeException {}
inPackage('java.time', { DateTimeException });

/** The exceptions of a kind that code catches only by their superclass, such as those of `Formatter`. */
export function subclassNamed<T extends typeof Exception>(Base: T, name: string): T {
  const dot = name.lastIndexOf('.');
  const Class = class extends (Base as typeof Exception) {};
  Object.defineProperty(Class, 'name', { value: name.slice(dot + 1) });
  inPackage(name.slice(0, dot), { [Class.name]: Class });
  return Class as T;
}
