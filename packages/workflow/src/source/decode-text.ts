// Windows-1252 differs from Latin-1 in these 32 bytes. Some Node releases decode it as Latin-1.
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte order mark, or
 * Windows-1252. Every line ends in `\n`.
 */
export function decodeText(source: Uint8Array | string): string {
  const text = typeof source === 'string' ? source : decodeBytes(source);
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

function decodeBytes(bytes: Uint8Array): string {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(Buffer.from(bytes).toString('latin1'));
  }
}

const sequenceOrByte =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Windows-1252, or UTF-8 into which some was pasted. The former forms a UTF-8 sequence only by chance. */
function decodeLegacy(latin1: string): string {
  let lead = latin1.startsWith('ï»¿') ? Infinity : 0;
  for (const [found] of latin1.matchAll(sequenceOrByte)) lead += found.length > 1 ? 1 : -1;
  return latin1.replace(lead > 0 ? sequenceOrByte : /[\x80-\x9f]/g, (found) =>
    found.length > 1
      ? Buffer.from(found, 'latin1').toString()
      : (windows1252[found.charCodeAt(0) - 0x80] ?? found),
  );
}

/** With no mark, the zero halves of ASCII characters (spaces, commas, line ends) give it away. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) * 20 <= start.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
