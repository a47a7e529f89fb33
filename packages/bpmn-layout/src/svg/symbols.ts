import type { BpmnTaskType } from '../process/blocks.js';
import type { BpmnEventDefinition } from '../process/diagram.js';

/** Path data. `body` is a closed form that can be filled, and `lines` are drawn on top of it. */
export interface Glyph {
  body?: string;
  lines?: string;
}

function circle(radius: number, y = 0): string {
  const arc = `a${radius} ${radius} 0 1 0`;
  return `M${-radius} ${y}${arc} ${2 * radius} 0${arc} ${-2 * radius} 0z`;
}

/** Around 0, 0, to fit a circle of 36. */
export function eventGlyph(type: BpmnEventDefinition['type']): Glyph {
  switch (type) {
    case 'message':
      return { body: 'M-9-6.5h18v13h-18z', lines: 'M-9-6.5L0 1l9-7.5' };
    case 'timer':
      return { body: circle(11), lines: 'M2-7L0 0h5M0-11v2M11 0H9M0 11V9M-11 0h2' };
    case 'signal':
      return { body: 'M0-11L9.5 6h-19z' };
    case 'conditional':
      return { body: 'M-7-9H7V9H-7z', lines: 'M-4-5h8M-4-1.7h8M-4 1.7h8M-4 5h8' };
    case 'error':
      return { body: 'M-8 8.5L-3.5-8.5L2.5 0L8-8.5L3.5 8.5L-2.5 0z' };
    case 'escalation':
      return { body: 'M0-10L7 8L0 1.5L-7 8z' };
    case 'link':
      return { body: 'M-8-3.5H2V-8L10 0L2 8V3.5H-8z' };
    case 'terminate':
      return { body: circle(10.5) };
  }
}

/** Around 0, 0, about 16 wide. */
export function taskGlyph(type: BpmnTaskType): Glyph {
  switch (type) {
    case 'service':
      return { body: gear(), lines: circle(2.4) };
    case 'user':
      return { body: `${circle(3.5, -3.5)}M-7 7C-7 0 7 0 7 7z` };
    case 'send':
    case 'receive':
      return { body: 'M-8-5.5H8v11H-8z', lines: 'M-8-5.5L0 1l8-6.5' };
    case 'script':
      return {
        body: 'M-3-7H7C1-3 9 3 3 7H-7C-1 3-9-3-3-7z',
        lines: 'M-2.5-3.5h4M-2 0h4M-1.5 3.5h4',
      };
    case 'manual':
      return { body: 'M-8-2l4-4h5l-2 3h8v3H6v3H5v3H-8z', lines: 'M6 0H1M5 3H1' };
    case 'business-rule':
      return { body: 'M-8-6H8V6H-8z', lines: 'M-8-2H8M-8 2H8M-3-2v8' };
  }
}

/** Eight teeth. One quarter is written out, and turned three times. */
function gear(): string {
  let quarter = [
    [-1.2, -7.5],
    [1.2, -7.5],
    [1.5, -5.3],
    [2.7, -4.8],
    [4.5, -6.2],
    [6.2, -4.5],
    [4.8, -2.7],
    [5.3, -1.5],
  ];
  const corners: string[] = [];
  for (let turn = 0; turn < 4; turn++) {
    corners.push(...quarter.map((corner) => corner.join(' ')));
    quarter = quarter.map(([x = 0, y = 0]) => [-y, x]);
  }
  return `M${corners.join('L')}z`;
}

export function gatewayMark(type: string): string {
  if (type === 'inclusiveGateway') return circle(10);
  return type === 'parallelGateway' ? 'M0-11v22M-11 0h22' : 'M-7.5-7.5l15 15M7.5-7.5l-15 15';
}
