import { extname } from 'node:path';

const maxNameBytes = 200;

/** A name that any system can save under: no path, nothing that Windows forbids, not too long. */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[/\\:*?"<>|\p{Cc}\p{Surrogate}\p{Bidi_Control}]/gu, '_').trim();
  const found = extname(`x${cleaned}`);
  const extension = found.length > 1 && found.length <= 12 ? found : '';
  const stem = Buffer.from(cleaned.slice(0, cleaned.length - extension.length))
    .subarray(0, maxNameBytes)
    .toString()
    // Cutting may have split a character.
    .replace(/^[.\s]+|[\s\ufffd]+$/g, '');
  const whole = `${stem || 'file'}${extension}`.replace(/[.\s]+$/, '');
  return /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(whole) ? `_${whole}` : whole;
}

/** Makes a function that never gives a name twice: `a.docx`, then `a (2).docx`. Case is ignored, as Windows and macOS ignore it. */
export function createFileNamer(reserved: Iterable<string> = []): (name: string) => string {
  const keyOf = (name: string): string => name.normalize().toLowerCase();
  const counts = new Map([...reserved].map((name) => [keyOf(name), 1]));
  return (wanted) => {
    const extension = extname(wanted);
    let [name, count] = [wanted, counts.get(keyOf(wanted)) ?? 1];
    while (counts.has(keyOf(name)))
      name = `${wanted.slice(0, wanted.length - extension.length)} (${++count})${extension}`;
    counts.set(keyOf(name), 1).set(keyOf(wanted), count);
    return name;
  };
}
