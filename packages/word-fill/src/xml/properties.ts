import type { XmlElement } from './element.js';
import { parseFragment } from './parse.js';

// The schema fixes the order of properties, and Word refuses some files that break it.
const ORDER = {
  rPr: `ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow
    emboss imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight
    u effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath`,
  pPr: `pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr
    shd tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN
    bidi adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc
    textDirection textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr sectPr`,
};

/** Properties by name without prefix, each as whole XML. An empty text removes one. */
export type Properties = Readonly<Record<string, string>>;

export function property(name: string, value: string | number): string {
  return `<w:${name} w:val="${value}"/>`;
}

/** A `w:rPr` or `w:pPr` element, or the empty text, with some properties changed. */
export function changeProperties(
  kind: keyof typeof ORDER,
  base: string,
  changes: Properties,
): string {
  const all = new Map<string, string>();
  for (const child of base === '' ? [] : parseFragment(base).children()) {
    // A tracked change has an id, which must not be repeated.
    if (child.name !== `w:${kind}Change`) all.set(child.name, child.xml);
  }
  for (const [name, xml] of Object.entries(changes)) all.set(`w:${name}`, xml);

  const order = ORDER[kind].split(/\s+/).map((name) => `w:${name}`);
  const rank = (name: string): number => order.indexOf(name) + 1 || order.length + 1;
  const content = [...all]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([, xml]) => xml)
    .join('');
  return content === '' ? '' : `<w:${kind}>${content}</w:${kind}>`;
}

/** The `w:rPr` of a run, without a tracked change, whose id must not be repeated. */
export function runProperties(run: XmlElement | undefined): string {
  if (!run) return '';
  const properties = run.child('w:rPr');
  // The parser passes over plain properties, which leaves them in front of the first child.
  if (!properties)
    return run.source.slice(run.contentStart, run.first?.start ?? run.contentEnd).trim();
  const change = properties.child('w:rPrChange');
  return change ? properties.xml.replace(change.xml, '') : properties.xml;
}
