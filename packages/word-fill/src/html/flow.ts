import type { ValueBlock } from '../blocks/plan.js';
import { textRun } from '../content/text.js';
import type { Properties } from '../xml/properties.js';

/** What text inherits from the elements around it. */
export interface Context {
  readonly run: Properties;
  /** `run` laid over the field's own formatting, as a `w:rPr`. */
  readonly runXml: string;
  readonly paragraph: Properties | undefined;
  /** The start tag of the enclosing hyperlink. */
  readonly link: string | undefined;
  readonly whiteSpace: 'collapse' | 'lines' | 'keep';
  readonly indentTwips: number;
  readonly widthTwips: number;
  readonly list: { readonly id: number; readonly level: number } | undefined;
}

/** Collects runs into paragraphs, treating white space as a browser does. */
export class Flow {
  readonly blocks: ValueBlock[] = [];
  /** The number or bullet that the next paragraph gets. */
  marker: Properties | undefined;
  #runs = '';
  #properties: Properties | undefined;
  #link: string | undefined;
  #isStarted = false;
  #atLineStart = true;
  /** A space or line break shows only if something follows it in the paragraph. */
  #pending: { text: ' ' | '\n'; context: Context } | undefined;

  text(value: string, context: Context): void {
    if (context.whiteSpace === 'keep') {
      this.add(textRun(value, context.runXml), context);
      return;
    }
    const lines = context.whiteSpace === 'lines' ? value.split('\n') : [value];
    lines.forEach((line, index) => {
      if (index > 0) this.lineBreak(context);
      const text = line.replace(/[ \t\n\r\f]+/g, ' ');
      if (text.startsWith(' ')) this.#space(context);
      this.add(textRun(text.replace(/^ | $/g, ''), context.runXml), context);
      if (text.endsWith(' ')) this.#space(context);
    });
  }

  lineBreak(context: Context): void {
    if (this.#pending?.text === '\n') this.#writePending();
    this.#start(context);
    this.#pending = { text: '\n', context };
    this.#atLineStart = true;
  }

  add(run: string, context: Context): void {
    if (run === '') return;
    this.#start(context);
    this.#writePending();
    this.#write(run, context.link);
    this.#atLineStart = false;
  }

  addBlock(block: ValueBlock, context: Context): void {
    this.endParagraph(context, this.marker !== undefined);
    this.blocks.push(block);
  }

  endParagraph(context: Context, evenIfEmpty = false): void {
    if (evenIfEmpty) this.#start(context);
    if (!this.#isStarted) return;
    this.#write('', undefined);
    this.blocks.push({ type: 'paragraph', runs: this.#runs, properties: this.#properties });
    this.#runs = '';
    this.#isStarted = false;
    this.#atLineStart = true;
    this.#pending = undefined;
  }

  /** Ends a value, whose last space or break still parts it from the text after the field. */
  finish(context: Context): ValueBlock[] {
    this.#writePending();
    this.endParagraph(context);
    return this.blocks;
  }

  #space(context: Context): void {
    if (!this.#atLineStart) this.#pending ??= { text: ' ', context };
  }

  #start(context: Context): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    this.#properties = this.marker ? { ...context.paragraph, ...this.marker } : context.paragraph;
    this.marker = undefined;
  }

  #writePending(): void {
    if (!this.#pending) return;
    const { text, context } = this.#pending;
    this.#write(textRun(text, context.runXml), context.link);
    this.#pending = undefined;
  }

  #write(run: string, link: string | undefined): void {
    if (link !== this.#link) this.#runs += (this.#link ? '</w:hyperlink>' : '') + (link ?? '');
    this.#link = link;
    this.#runs += run;
  }
}
