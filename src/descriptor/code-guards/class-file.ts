// The format is that of chapter 4 of the Java Virtual Machine Specification.
import { startOf } from '../../core/position.js';
import type { Source } from '../read-descriptor.js';
import type { Annotation, AnnotationValue } from '../annotation.js';
import { servletAnnotationName, type JavaClass } from './java-class.js';

const MAGIC = 0xcafebabe;
const INTERFACE_OR_ABSTRACT = 0x0200 | 0x0400;
const [UTF8, LONG, DOUBLE] = [1, 5, 6];
/** The sizes of the constants other than strings, by tag. */
const CONSTANT_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];
const ANNOTATION_NAMES = ['/servlet/annotation/', '/websocket/server/ServerEndpoint;'].map((name) => Buffer.from(name));

/** Throws if the file is damaged. */
export function readClassFile({ file, bytes }: Source): JavaClass {
  const reader = new ClassReader(bytes);
  const isConcrete = (reader.short() & INTERFACE_OR_ABSTRACT) === 0;
  const name = reader.className(reader.short());
  const parent = reader.short();
  const interfaces = reader.repeat(() => reader.short());
  const supertypes = [parent, ...interfaces].filter((index) => index !== 0).map((index) => reader.className(index));
  // Hardly any class mentions these, and the rest of those that do not need not be walked.
  const annotations = ANNOTATION_NAMES.some((each) => bytes.includes(each))
    ? readAnnotations(reader)
    : new Map<string, Annotation>();
  return { name, isConcrete, supertypes, annotations, at: startOf(file) };
}

function readAnnotations(reader: ClassReader): Map<string, Annotation> {
  skipMembers(reader); // Fields.
  skipMembers(reader); // Methods.
  const annotations = new Map<string, Annotation>();
  reader.repeat(() => {
    const attribute = reader.string();
    const length = reader.int();
    if (attribute !== 'RuntimeVisibleAnnotations') return reader.skip(length);
    for (const [className, annotation] of reader.repeat(() => readAnnotation(reader))) {
      const name = servletAnnotationName(className);
      if (name !== undefined) annotations.set(name, annotation);
    }
  });
  return annotations;
}

function skipMembers(reader: ClassReader): void {
  reader.repeat(() => {
    reader.skip(6); // Flags, name and type.
    reader.repeat(() => {
      reader.skip(2);
      reader.skip(reader.int());
    });
  });
}

function readAnnotation(reader: ClassReader): [className: string, Annotation] {
  const className = reader.string().slice('L'.length, -';'.length).replaceAll('/', '.');
  return [className, Object.fromEntries(reader.repeat(() => [reader.string(), readValue(reader)] as const))];
}

function readValue(reader: ClassReader): AnnotationValue {
  const kind = String.fromCharCode(reader.byte());
  switch (kind) {
    case 's':
      return reader.string();
    case 'e':
      reader.skip(2); // The enum's class.
      return reader.string();
    case 'I':
    case 'J':
      return reader.number(kind === 'J');
    case 'Z':
      return reader.number(false) !== 0;
    case '[':
      return reader.repeat(() => readValue(reader));
    case '@':
      return readAnnotation(reader)[1];
    default:
      reader.skip(2);
      return null;
  }
}

/** Unlike UTF-8, it encodes each half of a surrogate pair by itself, and NUL in two bytes. */
function decodeModifiedUtf8(latin1: string): string {
  return latin1.replace(/[\xc0-\xdf][^]|[\xe0-\xef][^]{2}/g, (bytes) => {
    let unit = bytes.charCodeAt(0) & (bytes.length === 2 ? 0x1f : 0x0f);
    for (let index = 1; index < bytes.length; index++) unit = (unit << 6) | (bytes.charCodeAt(index) & 0x3f);
    return String.fromCharCode(unit);
  });
}

/** Starts after the constant pool, which it indexes but decodes only on demand. */
class ClassReader {
  private offset = 0;
  private readonly constants: number[] = [0];

  constructor(private readonly bytes: Buffer) {
    if (this.int() !== MAGIC) throw new Error('it does not start as a class file does');
    this.skip(4); // The version.
    const count = this.short();
    while (this.constants.length < count) {
      this.constants.push(this.offset + 1);
      const tag = this.byte();
      const size = tag === UTF8 ? this.short() : CONSTANT_SIZES[tag];
      if (tag !== UTF8 && !size) throw new Error(`it has a constant of the unknown kind ${tag}`);
      this.skip(size ?? 0);
      if (tag === LONG || tag === DOUBLE) this.constants.push(0);
    }
  }

  byte(): number {
    return this.bytes.readUInt8(this.advance(1));
  }

  short(): number {
    return this.bytes.readUInt16BE(this.advance(2));
  }

  int(): number {
    return this.bytes.readUInt32BE(this.advance(4));
  }

  skip(length: number): void {
    this.advance(length);
  }

  /** Reads a count, and then so many items. */
  repeat<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.short(); left > 0; left--) items.push(read());
    return items;
  }

  /** Reads the index of a string. */
  string(): string {
    return this.stringAt(this.short());
  }

  /** Reads the index of an int or a long. */
  number(isLong: boolean): number {
    const offset = this.constantAt(this.short());
    return isLong ? Number(this.bytes.readBigInt64BE(offset)) : this.bytes.readInt32BE(offset);
  }

  className(index: number): string {
    return this.stringAt(this.bytes.readUInt16BE(this.constantAt(index))).replaceAll('/', '.');
  }

  private stringAt(index: number): string {
    const start = this.constantAt(index) + 2;
    return decodeModifiedUtf8(this.bytes.toString('latin1', start, start + this.bytes.readUInt16BE(start - 2)));
  }

  private constantAt(index: number): number {
    const offset = this.constants[index];
    if (!offset) throw new Error(`it has no constant ${index}`);
    return offset;
  }

  private advance(length: number): number {
    if (this.offset + length > this.bytes.length) throw new Error('it ends early');
    this.offset += length;
    return this.offset - length;
  }
}
