import fc from 'fast-check';
import { Matrix4 } from 'three';
import { describe, expect, test } from 'vitest';
import { distance } from '../../base/vector';
import { boxes, sceneOf } from '../../testing/scenes';
import { arcThroughPoints } from './circle';
import { traceEdge } from './trace-edge';

const block = (min, max, at) => ({ shape: boxes([min, max]), at });
const ABOVE = { position: [2, 1, 30], target: [2, 1, 0], projection: 'orthographic' };
const linesThrough = (points) => points.slice(1).map((point, at) => [points[at], point]);
const arcPoints = (radius, angle, chords, stretch = 1) =>
  Array.from({ length: chords + 1 }, (_, at) => {
    const turn = (angle * at) / chords;
    return [100 + stretch * radius * Math.cos(turn), 50 + radius * Math.sin(turn), 3];
  });

describe('an edge', () => {
  test('runs from corner to corner, though it comes in pieces', () => {
    const lines = linesThrough([
      [0, 0, 0],
      [1, 0, 0],
      [2.5, 0, 0],
      [4, 0, 0],
      [4, 3, 0],
    ]);
    expect(distance(...traceEdge(lines, lines[1]))).toBe(4);
  });

  test('that is an arc gives its radius and angle, whichever chord is picked', () => {
    const radii = fc.double({ min: 0.01, max: 500, noNaN: true });
    fc.assert(
      fc.property(radii, fc.integer({ min: 3, max: 24 }), fc.nat(), (radius, chords, pick) => {
        const angle = (chords * 2 * Math.PI) / 24;
        const lines = linesThrough(arcPoints(radius, angle, chords));
        const arc = arcThroughPoints(traceEdge(lines, lines[pick % chords]));
        expect([arc.radius / radius, arc.angle]).toEqual([expect.closeTo(1, 6), expect.closeTo(angle, 6)]);
      }),
    );
  });

  test('ends where a rounded corner meets a straight side', () => {
    const lines = linesThrough([[101, 45, 3], ...arcPoints(1, Math.PI / 2, 6), [95, 51, 3]]);
    expect(distance(...traceEdge(lines, lines[0]))).toBeCloseTo(5);
    expect(arcThroughPoints(traceEdge(lines, lines[3])).angle).toBeCloseTo(Math.PI / 2);
  });

  test.each([
    ['an octagon', arcPoints(1, 2 * Math.PI, 8)],
    ['an ellipse', arcPoints(1, 2 * Math.PI, 48, 1.3)],
  ])('of %s has no radius', (_, points) => {
    const lines = linesThrough(points);
    expect(lines.map((line) => traceEdge(lines, line).length)).toEqual(lines.map(() => 2));
  });

  test('is whole though a cut takes part of it away', () => {
    const { probe, stage } = sceneOf([block([0, 0, 0], [4, 2, 1])], ABOVE);
    stage.planes = [{ normal: [1, 0, 0], offset: 3 }];
    expect(distance(...probe.edgeAt(probe.placeOf([0.1, 0, 1])))).toBeCloseTo(4);
    expect(probe.edgeAt(probe.placeOf([1.5, 1, 1]))).toBeNull();
  });
});

describe('the clear sizes of a room', () => {
  const room = (at) => [
    block([0, 0, -0.2], [4, 3, 0], at),
    block([-0.2, 0, 0], [0, 3, 2.5], at),
    block([4, 0, 0], [4.2, 3, 2.5], at),
    block([0, -0.2, 0], [4, 0, 2.5], at),
    block([0, 3, 0], [4, 3.2, 2.5], at),
    block([0, 0, 2.5], [4, 3, 2.7], at),
    block([0.1, 0.1, 0], [3.9, 2.9, 2], at),
  ];
  const endsIn = (things) => {
    const { probe, stage } = sceneOf(things, ABOVE);
    stage.planes = [{ normal: [0, 0, 1], offset: 1.2 }];
    return probe.clearSizesAt(probe.placeOf([1.5, 1.5, 0]), ({ id }) => id === things.length);
  };

  test.each([0, 0.3, -0.2])('are square to walls that are turned by %f, and reach past the cut of a plan', (turn) => {
    const [, ...ends] = endsIn(room(new Matrix4().makeRotationZ(turn)));
    const sizes = [0, 2, 4].map((at) => distance(ends[at], ends[at + 1]));
    expect(sizes).toEqual([4, 3, 2.5].map((size) => expect.closeTo(size, 5)));
  });

  test('leave an end open where there is no surface', () => {
    const [origin, ...ends] = endsIn(room().toSpliced(5, 1));
    expect(ends.map((end) => distance(end, origin) === 0)).toEqual([false, false, false, false, false, true]);
  });
});

test.each([
  ['apart', block([4, 5, 0], [5, 6, 1]), 5],
  ['touching', block([1, 0, 0], [2, 1, 1]), 0],
  ['crossing', block([0.5, 0.5, 0.5], [2, 2, 2]), 0],
  ['one within the other', block([0.4, 0.4, 0.4], [0.6, 0.6, 0.6]), 0],
])('the gap between two elements that are %s', (_, other, gap) => {
  const { probe } = sceneOf([block([0, 0, 0], [1, 1, 1]), other], ABOVE);
  const lots = [[{ model: 1, id: 1 }], [{ model: 1, id: 2 }]];
  expect(distance(...probe.closestPoints(...lots))).toBeCloseTo(gap, 9);
  expect(distance(...probe.closestPoints(...lots.reverse()))).toBeCloseTo(gap, 9);
});
