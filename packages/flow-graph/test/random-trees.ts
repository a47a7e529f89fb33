import fc from 'fast-check';

const sometimes = (value) => fc.constantFrom(undefined, undefined, value);
const canThrow = sometimes(false);
const shapeOf = (kinds, more = {}) => fc.record({ kind: fc.constantFrom(...kinds), ...more });
const rightToLeft = (_case, current) => current - 1;

function stepOf(shape, children = fc.constant([])) {
  return fc.record({ shape, children, active: fc.nat(14).map((roll) => roll !== 7) });
}

const leaf = fc.oneof(
  { weight: 10, arbitrary: stepOf(shapeOf(['action'], { canThrow })) },
  { weight: 2, arbitrary: stepOf(shapeOf(['return', 'throw', 'returning-action'], { canThrow })) },
  {
    weight: 3,
    arbitrary: stepOf(
      shapeOf(['control-transfer'], {
        transfer: fc.constantFrom('break', 'continue'),
        target: fc.constantFrom(undefined, undefined, 'x', 'y', 'n0', 'n1'),
      }),
    ),
  },
);

function tree(depth, withFinally) {
  if (depth === 0) return leaf;
  const child = fc.option(tree(depth - 1, withFinally), { nil: undefined, freq: 7 });
  const children = (minLength, maxLength) => fc.array(child, { minLength, maxLength });
  return fc.oneof(
    leaf,
    stepOf(shapeOf(['sequence']), children(2, 4)),
    stepOf(shapeOf(['binary-selection'], { canThrow }), children(1, 2)),
    stepOf(shapeOf(['exception-handler']), withFinally ? children(3, 3) : children(1, 2)),
    stepOf(
      shapeOf(['multi-switch'], {
        canThrow,
        defaultCaseIndex: fc.constantFrom(undefined, -1, -2, 0),
        findNextSwitchCaseIndex: sometimes(rightToLeft),
      }),
      children(2, 4),
    ),
    stepOf(
      shapeOf(['pre-test-loop', 'post-test-loop'], {
        canThrow,
        endless: sometimes(true),
        label: fc.constantFrom(undefined, 'x', 'y'),
      }),
      children(0, 3),
    ),
  );
}

/** A root and all its steps, with the ids n0, n1, … in document order. */
export function randomTrees({ withFinally }) {
  const steps = fc.array(tree(4, withFinally), { minLength: 1, maxLength: 2 });
  return stepOf(shapeOf(['sequence', 'post-test-loop']), steps).map((unnamed) => {
    const ids = [];
    function name(step) {
      if (!step) return step;
      const id = `n${ids.length}`;
      ids.push(id);
      return { ...step, id, children: step.children.map(name) };
    }
    return { root: name({ ...unnamed, active: true }), ids };
  });
}
