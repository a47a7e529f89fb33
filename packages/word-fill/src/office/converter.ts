export const FILTERS = { pdf: 'writer_pdf_Export', docx: 'MS Word 2007 XML' } as const;

export interface Task {
  readonly bytes: Uint8Array;
  readonly from: 'doc' | 'docx';
  readonly to: keyof typeof FILTERS;
}

/** One way of getting work to LibreOffice. */
export interface Converter {
  /** How many tasks one call of `convert` may get. */
  readonly batchSize: number;
  /**
   * Converts tasks of one target format, and reports each in order: with its result, or with
   * nothing if LibreOffice cannot open it. Rejects if LibreOffice dies.
   */
  convert(tasks: readonly Task[], onDone: (result: Uint8Array | undefined) => void): Promise<void>;
}
