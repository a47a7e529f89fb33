import { notWord, truncated, WordFillError } from '../errors.js';

const COMPOUND_FILE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';

/** Tells the two containers of Word files apart by content, and names what anything else is. */
export function containerOf(file: Buffer): 'zip' | 'compound' {
  const head = file.toString('latin1', 0, 2048);
  if (head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')) return 'zip';
  if (head.startsWith(COMPOUND_FILE)) return 'compound';
  if (/^(?:\xef\xbb\xbf)?\s*\{\\rtf/.test(head)) {
    const message = 'This file is RTF, whatever its name says. Save it as a Word document (.docx).';
    throw new WordFillError('TEMPLATE_IS_RTF', message);
  }
  if (head === '') throw notWord('the file is empty');
  if ('PK\x03\x04'.startsWith(head)) throw truncated();
  if (head.startsWith('%PDF')) throw notWord('it is a PDF file');
  if (/<\?mso-application|<html/i.test(head)) {
    throw notWord('it was saved as XML or as a web page. Save it as .docx');
  }
  throw notWord('it starts like neither a .docx nor a .doc file');
}
