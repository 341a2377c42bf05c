// Classes in the shape that `port` gives them.
import { ArrayList } from '../../src/java/library/collections/array-lists.js';
import { HashMap } from '../../src/java/library/collections/hash-maps.js';
import { javaClass } from '../../src/java/library/lang/classes.js';
import { Enum } from '../../src/java/library/lang/enum.js';

export class Size extends Enum {
  static readonly SMALL = new Size('SMALL', 0);
  static readonly LARGE = new (class extends Size {})('LARGE', 1);
  static values() {
    return [Size.SMALL, Size.LARGE];
  }
}
javaClass(Size, 'shop.Size');

export class Line {
  constructor(
    readonly cart: Cart,
    readonly size: Size,
    readonly cents: bigint,
  ) {}
}
javaClass(Line, 'shop.Cart$Line');

export class Cart {
  readonly lines = new ArrayList<Line>();
  readonly bySize = new HashMap<Size, Line>();

  add(size: Size, cents: bigint): this {
    const line = new Line(this, size, cents);
    this.lines.add(line);
    this.bySize.put(size, line);
    return this;
  }

  getTotal(): bigint {
    return [...this.lines].reduce((sum, { cents }) => sum + cents, 0n);
  }
}
javaClass(Cart, 'shop.Cart');
