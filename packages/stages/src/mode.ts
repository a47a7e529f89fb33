/**
 * How a cell treats its callback, as a sum of flags. An outcome that the mode does not cover is
 * passed on unchanged. It is an enum because the bundler then writes the numbers in place.
 */
export enum Mode {
  OnValue = 1,
  OnFailure = 2,
  OnBoth = 3,
  /** The callback counts as having handled a failure. */
  Handles = 4,
  /** What the callback returns is the value, even if it could be awaited. */
  Nests = 8,
  /** The callback has to return something that can be awaited. */
  Composes = 16,
  /** Undefined is an abort: it skips the callback, and a result of null becomes it. */
  Aborts = 32,
}
