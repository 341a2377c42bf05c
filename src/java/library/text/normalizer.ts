import { javaClass } from '../lang/classes.js';
import { LibraryEnum } from '../lang/enum.js';
import type { CharSequence } from '../lang/string-builder.js';

export class NormalizerForm extends LibraryEnum {
  static readonly NFD = new NormalizerForm('NFD', 0);
  static readonly NFC = new NormalizerForm('NFC', 1);
  static readonly NFKD = new NormalizerForm('NFKD', 2);
  static readonly NFKC = new NormalizerForm('NFKC', 3);
}

export const Normalizer = {
  normalize: (text: CharSequence, form: NormalizerForm): string => String(text).normalize(form.name()),
  isNormalized: (text: CharSequence, form: NormalizerForm): boolean =>
    Normalizer.normalize(text, form) === String(text),
};

javaClass(NormalizerForm, 'java.text.Normalizer$Form');
