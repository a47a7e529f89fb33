import { PlaceholderError } from '../errors.js';
import type { Piece } from '../expand.js';
import type { PlaceholderReference } from '../scan.js';
import { placeholderText } from '../value-text.js';
import { joinCsv } from './csv.js';
import { joinJson } from './json.js';
import {
  escapeFileName,
  escapeHeader,
  escapeHtml,
  escapeLdapFilter,
  escapeUrl,
  escapeXml,
} from './simple.js';

/** The kinds of text that a value can be escaped for. */
export type EscaperName =
  'plain' | 'html' | 'xml' | 'json' | 'url' | 'csv' | 'header' | 'file-name' | 'ldap-filter';

/** A built-in escaper's name, or a function that escapes one value. */
export type Escaper = EscaperName | CustomEscaper;

type CustomEscaper = (text: string, reference: PlaceholderReference) => string;
type Joiner = (pieces: readonly Piece[]) => string;

function joinWith(escapeValue: CustomEscaper, pieces: readonly Piece[]): string {
  let text = '';
  for (const piece of pieces) {
    text +=
      typeof piece === 'string'
        ? piece
        : escapeValue(placeholderText(piece.value), piece.reference);
  }
  return text;
}

const joiners: Record<EscaperName, Joiner> = {
  plain: (pieces) => joinWith(String, pieces),
  html: (pieces) => joinWith(escapeHtml, pieces),
  xml: (pieces) => joinWith(escapeXml, pieces),
  json: joinJson,
  url: (pieces) => joinWith(escapeUrl, pieces),
  csv: joinCsv,
  header: (pieces) => joinWith(escapeHeader, pieces),
  'file-name': (pieces) => joinWith(escapeFileName, pieces),
  'ldap-filter': (pieces) => joinWith(escapeLdapFilter, pieces),
};

export function joinerFor(escaper: Escaper): Joiner {
  if (typeof escaper === 'function') return (pieces) => joinWith(escaper, pieces);
  if (Object.hasOwn(joiners, escaper)) return joiners[escaper];
  const names = Object.keys(joiners).join(', ');
  throw new PlaceholderError(
    'UNKNOWN_ESCAPER',
    `There is no escaper ${JSON.stringify(escaper)}. Use a function or one of ${names}; for SQL, call toSql.`,
  );
}
