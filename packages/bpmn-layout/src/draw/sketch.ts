import type { LayoutPoint } from '../geometry.js';
import {
  type AlignmentItem,
  createAlignmentItem,
  type PositionedItem,
} from '../items/alignment-item.js';
import { alignAtPorts } from '../layouter/align.js';
import { FLOW_LENGTH } from '../layouter/sizes.js';

/** The value of an item whose place matters. It learns that place when the drawing is flattened. */
export class Spot {
  x = 0;
  y = 0;

  /** @param centre Where flows aim, from the item's top-left corner. */
  constructor(readonly centre: LayoutPoint = { x: 0, y: 0 }) {}
}

/** A drawn part of a process. Its flow comes in and goes out on one line, the main line. */
export interface Piece {
  readonly item: AlignmentItem;
  readonly width: number;
  /** How far it reaches from the main line. */
  readonly above: number;
  readonly below: number;
  /** How much of the arriving and the leaving flow lies inside it, as under a wide label. */
  readonly leadIn: number;
  readonly leadOut: number;
}

/** The least distance between the boxes of neighbours. */
export const CLEARANCE = 16;
/** From what a line goes around, to the line. */
export const LANE_GAP = 24;

const DOT = { kind: 'rectangle', width: 0, height: 0 } as const;

export function pieceOf(item: AlignmentItem, leadIn = 0, leadOut = 0): Piece {
  const { width, height } = item.boundingBox;
  const above = item.inPort ?? 0;
  return { item, width, above, below: height - above, leadIn, leadOut };
}

/** The gap that makes a flow as long as is customary. */
export function gapFor(lead: number): number {
  return Math.max(CLEARANCE, FLOW_LENGTH - lead);
}

/** Pieces one after another. Undefined stands for a part with nothing to draw. */
export function inLine(parts: readonly (Piece | undefined)[]): Piece | undefined {
  const pieces = parts.filter((piece) => piece !== undefined);
  if (pieces.length < 2) return pieces[0];
  const spacing = (index: number): number =>
    gapFor((pieces[index - 1]?.leadOut ?? 0) + (pieces[index]?.leadIn ?? 0));
  const items = pieces.map(({ item }) => item);
  return pieceOf(alignAtPorts(items, { spacing }), pieces[0]?.leadIn, pieces.at(-1)?.leadOut);
}

/** Collects items around a main line at y = 0, and makes one piece of them. */
export class Sketch {
  left = Infinity;
  right = -Infinity;
  top = 0;
  bottom = 0;
  private readonly children: PositionedItem[] = [];

  add(child: PositionedItem): void {
    const { width, height } = child.item.boundingBox;
    this.children.push(child);
    this.left = Math.min(this.left, child.x);
    this.right = Math.max(this.right, child.x + width);
    this.top = Math.min(this.top, child.y);
    this.bottom = Math.max(this.bottom, child.y + height);
  }

  /** Adds a piece that begins at x, with its main line at y. */
  put(piece: Piece, x: number, y = 0): void {
    this.add({ item: piece.item, x, y: y - piece.above });
  }

  /** Adds an item by its centre. */
  centre(item: AlignmentItem, x: number, y = 0): void {
    const { width, height } = item.boundingBox;
    this.add({ item, x: x - width / 2, y: y - height / 2 });
  }

  /** A point for flows to turn at. */
  pin(x: number, y: number): Spot {
    const value = new Spot();
    this.add({ item: createAlignmentItem({ value, shape: DOT }), x, y });
    return value;
  }

  /** `entry` and `exit` say where the arriving flow ends, and where the leaving one begins. */
  finish(entry = this.left, exit = this.right): Piece {
    const { children } = this;
    const item = createAlignmentItem({ children, inPort: 0, outPort: 0, portDirection: 'east' });
    return pieceOf(item, entry - this.left, this.right - exit);
  }
}
