// Writes small brush files, byte by byte.
const sized = (length, write) => (value) => {
  const bytes = Buffer.alloc(length);
  bytes[write](value);
  return bytes;
};
export const [u8, u16, i16, u32, f64] = [
  sized(1, 'writeUInt8'),
  sized(2, 'writeUInt16BE'),
  sized(2, 'writeInt16BE'),
  sized(4, 'writeUInt32BE'),
  sized(8, 'writeDoubleBE'),
];
export const join = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part)));
const zeros = (count) => Buffer.alloc(count);
const withLength = (body) => join(u32(body.length), body);
const entry = (body) => join(withLength(body), zeros(-body.length & 3));
const unicode = (text) => join(u32(text.length + 1), Buffer.from(`${text}\0`, 'utf16le').swap16());
const pascal = (text) => join(u8(text.length), text);

export const picture = (width, height, valueAt) => ({
  width,
  height,
  pixels: Uint8Array.from({ length: width * height }, (_, at) => valueAt(at % width, Math.floor(at / width))),
});
/** Solid in its top left quarter, and a ramp in the bottom row. */
export const CORNER = picture(12, 12, (x, y) => (x < 6 && y < 6 ? 255 : y === 11 ? x : 0));

function packBits(row) {
  const parts = [];
  for (let at = 0; at < row.length; at += 4) {
    const run = row.subarray(at, at + 4);
    const repeats = run.length > 1 && run.every((value) => value === run[0]);
    parts.push(repeats ? join(u8(257 - run.length), u8(run[0])) : join(u8(run.length - 1), run));
  }
  return join(parts);
}

function channel({ width, height, pixels }, { bits = 8, packed = false } = {}) {
  const rows = Array.from({ length: height }, (_, y) => pixels.subarray(y * width, (y + 1) * width))
    .map((row) => (bits === 8 ? row : join([...row].map((value) => u16(256 * value + 7)))))
    .map((row) => (packed ? packBits(row) : row));
  const lengths = packed ? rows.map(({ length }) => u16(length)) : [];
  return join([3, 5, 3 + height, 5 + width].map(u32), u16(bits), u8(Number(packed)), lengths, rows);
}

const channelList = (channels, emptySlots) =>
  join(
    u32(3),
    withLength(
      join(
        zeros(16),
        u32(channels.length + emptySlots),
        zeros(4 * emptySlots),
        channels.map((each) => join(u32(1), withLength(join(u32(8), each)))),
        zeros(8),
      ),
    ),
  );

const key = (name) => (name.length <= 4 ? join(u32(0), name.padEnd(4)) : withLength(Buffer.from(name)));
const descriptor = ({ kind = 'null', ...values }) =>
  join(
    unicode(''),
    key(kind),
    u32(Object.keys(values).length),
    Object.entries(values).map(([name, given]) => join(key(name), typed(given))),
  );

function typed(value) {
  if (Array.isArray(value)) return join('VlLs', u32(value.length), value.map(typed));
  if (typeof value === 'object') return join('Objc', descriptor(value));
  if (typeof value === 'number') return join('UntF#Prc', f64(value));
  return typeof value === 'string' ? join('TEXT', unicode(value)) : join('bool', u8(Number(value)));
}

export function abr({ version = 6, layout = 2, tips = {}, patterns = {}, presets = undefined, ...coding }) {
  const section = (name, body) => join('8BIM', name, entry(join(body)));
  const tip = ([id, image]) =>
    layout === 1
      ? join(pascal(id), zeros(10), channel(image, coding))
      : join(pascal(id), zeros(4), channelList([channel(image, coding)], 55));
  const pattern = ([id, image]) =>
    join(u32(1), u32(3), zeros(4), unicode(id), pascal(id), channelList(Array(3).fill(channel(image, coding)), 0));
  return join(
    u16(version),
    u16(layout),
    section('samp', Object.entries(tips).map(tip).map(entry)),
    section('patt', Object.entries(patterns).map(pattern).map(entry)),
    presets ? section('desc', [u32(16), descriptor({ Brsh: presets })]) : [],
  );
}

export const round = (Nm, tip = {}, rest = {}) => ({
  Nm,
  Brsh: { kind: 'computedBrush', Dmtr: 30, Hrdn: 100, Spcn: 25, ...tip },
  ...rest,
});
export const sampled = (Nm, id, tip = {}, rest = {}) =>
  round(Nm, { kind: 'sampledBrush', sampledData: id, ...tip }, rest);

/** An oval computed tip, then a sampled one. */
export function oldAbr(version, coding = {}) {
  const name = version === 2 ? unicode('Corner') : [];
  return join(
    u16(version),
    u16(2),
    u16(1),
    withLength(join(zeros(4), [30, 19, 50].map(u16), i16(-20), u16(100))),
    u16(2),
    withLength(join(zeros(4), u16(40), name, zeros(9), channel(CORNER, coding))),
  );
}

export function gbr({ width, height, pixels }, { version = 2, name = 'Tip', spacing = 40, depth = 1 } = {}) {
  const rest = join([version, width, height, depth].map(u32), version > 1 ? ['GIMP', u32(spacing)] : [], `${name}\0`);
  return join(u32(4 + rest.length), rest, pixels);
}

/** Cell number n is filled with the grey 100 + n. */
export const gih = (count, parameters, lineEnd = '\n') =>
  join(
    `Hose${lineEnd}${count} ${parameters}${lineEnd}`,
    Array.from({ length: count }, (_, index) => gbr(picture(4, 4, () => 100 + index))),
  );

/** Each setting is a base value, or that and its inputs. */
export const myb = (settings) =>
  Buffer.from(
    JSON.stringify({
      version: 3,
      settings: Object.fromEntries(
        Object.entries({ opaque: 1, opaque_multiply: 1, hardness: 1, ...settings }).map(([name, given]) => {
          const [base_value, inputs = {}] = [given].flat();
          return [name, { base_value, inputs }];
        }),
      ),
    }),
  );

export const LEGACY_MYB = `# mypaint brush file
version 2
opaque 1.0
opaque_multiply 1.0
hardness 1.0
radius_logarithmic 2.0 | pressure (0.000000 -1.000000), (1.000000 0.500000)
`;
