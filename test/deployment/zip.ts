import zlib from 'node:zlib';

const MODIFIED = new Date(2024, 0, 2, 3, 4, 6);

function fields(...values: [bytes: 2 | 4, value: number][]) {
  const buffers = values.map(([bytes, value]) => {
    const buffer = Buffer.alloc(bytes);
    buffer.writeUIntLE(value, 0, bytes);
    return buffer;
  });
  return Buffer.concat(buffers);
}

/** What the local header and the directory both say of an entry. Any of it may be set to a lie. */
function describe({ name, content = '', stored = false, modified = MODIFIED, ...lies }) {
  const data = stored ? Buffer.from(content) : zlib.deflateRawSync(content);
  const time = (modified.getHours() << 11) | (modified.getMinutes() << 5) | (modified.getSeconds() >> 1);
  const date = ((modified.getFullYear() - 1980) << 9) | ((modified.getMonth() + 1) << 5) | modified.getDate();
  const {
    flags = 0,
    method = stored ? 0 : 8,
    checksum = zlib.crc32(content),
    size = Buffer.byteLength(content),
  } = lies;
  const common = Buffer.concat([
    fields([2, 20], [2, flags], [2, method], [2, time], [2, date]),
    fields([4, checksum], [4, data.length], [4, size], [2, Buffer.byteLength(name)], [2, 0]),
  ]);
  return { common, data };
}

/** A ZIP archive of `{ name: content }`, or of a list of entries, which can be what no archiver would write. */
export function zip(files) {
  const entries = Array.isArray(files) ? files : Object.entries(files).map(([name, content]) => ({ name, content }));
  const [body, directory] = [[], []];
  let offset = 0;
  for (const { mode = 0o100644, ...entry } of entries) {
    const { common, data } = describe(entry);
    const name = Buffer.from(entry.name);
    const placement = fields([2, 0], [2, 0], [2, 0], [4, mode * 0x10000], [4, offset]);
    directory.push(fields([4, 0x02014b50], [2, 0x0314]), common, placement, name);
    body.push(Buffer.concat([fields([4, 0x04034b50]), common, name, data]));
    offset += body.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const count = entries.length;
  if (count > 0xffff) return Buffer.concat([...body, listing, zipClaiming(count, listing.length, offset)]);
  const end = fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...body, listing, end]);
}

/** The end of a ZIP64 archive whose directory claims so many entries. */
export function zipClaiming(count, listingSize = 0, listingOffset = 0) {
  const long = (value) => fields([4, value], [4, 0]);
  const record = [
    fields([4, 0x06064b50]),
    long(44),
    fields([2, 45], [2, 45]),
    ...[0, count, count, listingSize, listingOffset].map(long),
  ];
  const locator = [fields([4, 0x07064b50], [4, 0]), long(listingOffset + listingSize), fields([4, 1])];
  const end = fields([4, 0x06054b50], [4, 0], [2, 0xffff], [2, 0xffff], [4, 0], [4, 0], [2, 0]);
  return Buffer.concat([...record, ...locator, end]);
}
