import { cleanText } from './text/clean.js';

export type Attributes = Record<string, string | number | undefined>;

export function escapeXml(text: string): string {
  return cleanText(text).replace(/[&<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Two decimals are finer than any screen, and keep the file free of rounding noise. */
export function short(value: number): number {
  return Math.round(value * 100) / 100;
}

/** An element. `content` is markup; attributes are escaped, and left out if undefined. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  let markup = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined)
      markup += ` ${key}="${typeof value === 'number' ? short(value) : escapeXml(value)}"`;
  }
  return content === '' ? `${markup}/>` : `${markup}>${content}</${name}>`;
}
