import type { UploadManager } from '@formstage/uploads';
import type { Engine } from '@formstage/workflow';
import type { PageTexts } from './texts.js';

/** What a handler serves, and within which limits. */
export interface WorkflowHandlerOptions {
  engine: Engine;
  /** Turns on `/uploads`. Without it, a request's own files are held in memory. */
  uploads?: UploadManager | undefined;
  /** Turns on `/operator`, for requests with `Authorization: Bearer` and this. */
  operatorToken?: string | undefined;
  /** Where it is mounted, such as `/forms`. Default: the root. */
  basePath?: string | undefined;
  /** Of a submission with its files. Default: 128 MiB with `uploads`, else 16 MiB. */
  maxBodyBytes?: number | undefined;
  /** Of a submission's names and text values. Default: 1 MiB. */
  maxTextBytes?: number | undefined;
  /** Default: 1,000. */
  maxFields?: number | undefined;
  /** From one address, in this process. `Infinity` lifts it. Default: 600. */
  requestsPerMinute?: number | undefined;
  /**
   * How long a visitor waits for the run before getting the plain confirmation. Default: 30,000 if
   * the workflow has a step that responds, else 1,000.
   */
  waitMs?: number | undefined;
  /** Default: German or English, by the workflow's locale. */
  texts?: Partial<PageTexts> | undefined;
  /** Asked by `/health`. Reject to answer 503. */
  health?: (() => Promise<unknown>) | undefined;
  /** Hears of each error that a visitor sees only as status 500. */
  onError?: ((error: unknown) => void) | undefined;
}
