import type { Content } from '../blocks/plan.js';
import type { Rendering } from '../rendering.js';
import type { Binding } from './binding.js';

/** How one kind of Word field is filled. Each method gives nothing if the field stays as it is. */
export interface Filler {
  /** One, or those nested in an IF field. */
  readonly bindings: readonly Binding[];
  render(rendering: Rendering): Content | undefined;
  /** The value as an IF field compares it. */
  text(rendering: Rendering): string | undefined;
  /** Reads that text, if it has a spelling of its own and not the locale's. */
  readonly readNumber?: ((text: string) => number | undefined) | undefined;
  /** What it renders is still the field, bookmarks and all. */
  readonly staysLive?: boolean;
}
