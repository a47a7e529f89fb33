import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { createPlaceholders, findPlaceholders } from '@formstage/placeholders';
import { WordFillError } from '@formstage/word-fill';
import { createFileNamer, safeFileName } from '@formstage/workflow';
import { CommandError } from '../../errors.js';
import type { Values } from './read-data.js';

const EXTENSION = /\.(docx|pdf)$/i;

export interface TargetOptions {
  data: string;
  out: string;
  name?: string;
  pdf?: boolean;
  strict?: boolean;
}

/** Where the documents go, and what they are called. */
export class Targets {
  readonly format: 'docx' | 'pdf';
  readonly folder: string;
  /** The form fields that the names are made of. */
  readonly fields: string[];
  readonly #strict: boolean;
  readonly #stem: string;
  readonly #pattern: string | undefined;
  readonly #unique: (name: string) => string;
  /** `--out` names one file, as it is to be called. */
  readonly #file: string | undefined;

  constructor(template: string, { data, out, name, pdf, strict = false }: TargetOptions) {
    const isFolder = /[/\\]$/.test(out) || (existsSync(out) && statSync(out).isDirectory());
    const isFile = !isFolder && (EXTENSION.test(out) || basename(out).includes('[%'));
    if (isFile && name !== undefined)
      throw new CommandError(2, 'With --name, --out must be a folder.');
    if (!isFolder && /\.(?:doc|dotx?|docm|odt|rtf)$/i.test(out)) {
      throw new CommandError(2, `Cannot write ${out}: documents are written as .docx or .pdf.`);
    }
    const pattern = isFile ? basename(out) : name;
    const named = EXTENSION.exec(pattern ?? '')?.[1]?.toLowerCase();
    if (pdf && named === 'docx')
      throw new CommandError(2, `--pdf does not go with the name ${pattern}.`);

    this.format = pdf || named === 'pdf' ? 'pdf' : 'docx';
    this.folder = isFile ? dirname(out) : out;
    if (this.folder.includes('[%')) {
      throw new CommandError(
        2,
        "Placeholders can stand in a file's name, but not in its folder's.",
      );
    }
    this.#strict = strict;
    this.#stem = template === '-' ? 'document' : basename(template, extname(template));
    this.#pattern = pattern?.replace(EXTENSION, '');
    const references = findPlaceholders(pattern ?? '');
    this.fields = references.filter(({ kind }) => kind === 'form').map((each) => each.name);
    this.#file = isFile && references.length === 0 ? out : undefined;

    const inputs = [template, data]
      .filter((path) => existsSync(path))
      .map((path) => realpathSync(path));
    if (this.#file && existsSync(out) && inputs.includes(realpathSync(out))) {
      throw new CommandError(2, `${out} is an input, and would be replaced. Choose another --out.`);
    }
    const folder = existsSync(this.folder) ? realpathSync(this.folder) : undefined;
    this.#unique = createFileNamer(
      inputs.filter((path) => dirname(path) === folder).map((path) => basename(path)),
    );
  }

  get isOneFile(): boolean {
    return this.#file !== undefined;
  }

  forOne(values: Values, warn: (message: string) => void): string {
    return this.#file ?? this.#path(this.#pattern ?? this.#stem, values, 1, warn);
  }

  /** Never the same twice: a later one becomes `name (2).docx`. */
  forRow(values: Values, number: number, warn: (message: string) => void): string {
    return this.#path(this.#pattern ?? `${this.#stem}-[%$NUMBER%]`, values, number, warn);
  }

  #path(pattern: string, form: Values, number: number, warn: (message: string) => void): string {
    const stem = createPlaceholders({ form, system: { NUMBER: number } }).replaceAll(
      pattern,
      'file-name',
      {
        onUnknown: ({ text }) => {
          const message = `There is no value for "${text}" in the file name.`;
          if (this.#strict) throw new WordFillError('MISSING_VALUE', message);
          warn(message);
        },
      },
    );
    return join(this.folder, this.#unique(safeFileName(`${stem}.${this.format}`)));
  }
}
