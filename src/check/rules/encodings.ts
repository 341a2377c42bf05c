import { warning, type Finding } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import { STOCK_DEFAULTS } from '../../descriptor/model.js';
import { findCharset, ISO_8859_1 } from '../../java/charsets.js';
import { policiesOf, titleOf } from '../components.js';
import type { ChainEntry } from '../mappings.js';
import { reads, type Survey, type PathChain } from '../survey.js';
import { readBeforeSet } from './order.js';

/** The encoding that a request has at some point of its way, and what gave it. */
interface Decided {
  readonly name: string;
  readonly by: string;
}

export function* checkEncodings({ descriptor: { requestEncoding }, components, chains }: Survey): Iterable<Finding> {
  for (const component of components.all) {
    for (const { encoding } of policiesOf(component, 'encoding')) {
      if (encoding.value !== undefined) continue;
      const message = `${titleOf(component)} has no ${encoding.parameter}, so it does nothing`;
      yield warning('PARAMETER_NO_EFFECT', encoding.at, message, `Set ${encoding.parameter}, or remove the filter.`);
    }
  }
  const by =
    requestEncoding?.at.file === STOCK_DEFAULTS ? "Tomcat's stock conf/web.xml" : '<request-character-encoding>';
  for (const chain of chains) yield* follow(chain, requestEncoding && { name: requestEncoding.text, by });
}

function* follow(chain: PathChain, initial: Decided | undefined): Iterable<Finding> {
  let decided = initial;
  let reader: ChainEntry | undefined;
  for (const step of chain.steps) {
    for (const { encoding, forced } of policiesOf(step.component, 'encoding')) {
      const charset = encoding.value === undefined ? undefined : findCharset(encoding.value);
      const current = decided ? findCharset(decided.name) : ISO_8859_1;
      if (!charset) continue;
      if (decided && !forced.value) {
        if (charset.name === current?.name) continue;
        const message = `${quote(charset.name)} is never applied: ${decided.by} has already set ${decided.name}`;
        yield warning('ENCODING_ALREADY_DECIDED', encoding.at, message, `Set ${forced.parameter} to true.`);
        continue;
      }
      if (reader && charset.name !== current?.name) {
        const message = `${titleOf(reader.component)} reads the parameters as ${decided?.name ?? ISO_8859_1.name}`;
        yield readBeforeSet(chain, reader, step, `${message} before ${titleOf(step.component)} sets ${charset.name}`);
      }
      if (!reader) decided = { name: charset.name, by: titleOf(step.component) };
    }
    if (reads(step, 'parameters')) reader ??= step;
  }
}
