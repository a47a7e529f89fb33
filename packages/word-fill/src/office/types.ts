/** Options of `createOffice`. */
export interface OfficeOptions {
  /**
   * The `soffice` program, or LibreOffice's folder. Default: the environment variable
   * `FORMSTAGE_SOFFICE`, then PATH, then the usual places of the system.
   */
  readonly path?: string | undefined;
  /**
   * The Python that drives a warm LibreOffice; it needs the module `uno`. Default: LibreOffice's
   * own, then the system's. Without one, or with `false`, documents are converted in batches.
   */
  readonly python?: string | false | undefined;
  /** For one document, and for starting LibreOffice. Default: 120,000. */
  readonly timeoutMs?: number | undefined;
  /** LibreOffice is stopped after this long without work, and started again on demand. Default: 60,000. */
  readonly idleMs?: number | undefined;
}

/** Options of one conversion. */
export interface ConvertOptions {
  readonly signal?: AbortSignal | undefined;
}

/** Converts documents with one private LibreOffice. Calls may overlap; they take turns. */
export interface Office extends AsyncDisposable {
  /** From `.docx` or `.doc`. */
  toPdf(bytes: Uint8Array, options?: ConvertOptions): Promise<Uint8Array>;
  /** From Word 97, keeping the default and help texts of form fields. A `.docx` comes back as it is. */
  toDocx(bytes: Uint8Array, options?: ConvertOptions): Promise<Uint8Array>;
  /** Stops LibreOffice and removes its files. Conversions that have not finished are rejected. */
  close(): Promise<void>;
}
