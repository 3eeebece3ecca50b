import { expect, test } from 'vitest';
import { CATEGORY_COLORS, OTHER_COLOR, RAMP_COLORS } from './palette';

/** Machado, Oliveira and Fernandes (2009), at full severity, for linear RGB. */
const VISIONS = {
  normal: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};
/** To XYZ as shares of the white point. */
const TO_XYZ = [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728];

const times = (matrix, [r, g, b]) => [0, 3, 6].map((at) => matrix[at] * r + matrix[at + 1] * g + matrix[at + 2] * b);

function labOf(hex, vision) {
  const linear = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  const seen = times(vision, linear).map((value) => Math.min(1, Math.max(0, value)));
  const [x, y, z] = times(TO_XYZ, seen).map((value) =>
    value > 0.008856 ? Math.cbrt(value) : 7.787 * value + 16 / 116,
  );
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

test.each(Object.entries(VISIONS))('categories stay apart and the ramp grows lighter in %s', (_, vision) => {
  const colors = [...CATEGORY_COLORS, OTHER_COLOR].map((hex) => labOf(hex, vision));
  const distances = colors.flatMap((a, at) =>
    colors.slice(at + 1).map((b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2])),
  );
  expect(Math.min(...distances)).toBeGreaterThan(15);
  const lightness = RAMP_COLORS.map((hex) => labOf(hex, vision)[0]);
  expect(Math.min(...lightness.slice(1).map((value, at) => value - lightness[at]))).toBeGreaterThan(5);
});
