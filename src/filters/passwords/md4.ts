// MD4 (RFC 1320). Old password stores use it, and OpenSSL 3 no longer offers it.
interface Round {
  mix(this: void, x: number, y: number, z: number): number;
  readonly constant: number;
  readonly shifts: readonly number[];
  /** The order in which it takes the 16 words of a block, as hex digits. */
  readonly words: string;
}

const ROUNDS: readonly Round[] = [
  { mix: (x, y, z) => (x & y) | (~x & z), constant: 0, shifts: [3, 7, 11, 19], words: '0123456789abcdef' },
  {
    mix: (x, y, z) => (x & y) | (x & z) | (y & z),
    constant: 0x5a827999,
    shifts: [3, 5, 9, 13],
    words: '048c159d26ae37bf',
  },
  { mix: (x, y, z) => x ^ y ^ z, constant: 0x6ed9eba1, shifts: [3, 9, 11, 15], words: '084c2a6e195d3b7f' },
];
const BLOCK = 64;

type State = readonly [number, number, number, number];

function absorb(state: State, block: Buffer): State {
  let [a, b, c, d] = state;
  for (const { mix, constant, shifts, words } of ROUNDS) {
    for (let step = 0; step < 16; step++) {
      const sum = (a + mix(b, c, d) + block.readInt32LE(4 * Number.parseInt(words.charAt(step), 16)) + constant) | 0;
      const shift = shifts[step % 4] ?? 0;
      [a, b, c, d] = [d, (sum << shift) | (sum >>> (32 - shift)), b, c];
    }
  }
  return [(state[0] + a) | 0, (state[1] + b) | 0, (state[2] + c) | 0, (state[3] + d) | 0];
}

export function md4(data: Buffer): Buffer {
  const padded = Buffer.alloc(Math.ceil((data.length + 9) / BLOCK) * BLOCK);
  data.copy(padded);
  padded[data.length] = 0x80;
  padded.writeBigUInt64LE(BigInt(data.length) * 8n, padded.length - 8);
  let state: State = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
  for (let start = 0; start < padded.length; start += BLOCK) state = absorb(state, padded.subarray(start));
  const result = Buffer.alloc(16);
  for (const [index, word] of state.entries()) result.writeInt32LE(word, 4 * index);
  return result;
}
