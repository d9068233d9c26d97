import { expect, test } from 'vitest';
import { theory } from '../../src/api/theory';
import { InputError } from '../../src/values/errors';

const ELL = Math.log(2 + Math.sqrt(3)) / Math.sqrt(3);
const alpha = 0.3;
const [sine, cosine] = [Math.sin(Math.PI * alpha), Math.cos(Math.PI * alpha)];
const near = (value, expected, digits = 12) => expect(value).toBeCloseTo(expected, digits);

test('α(θ) is even and periodic', () => {
  for (const turns of [0.3, -0.3, 1.7, 2.3, -4.3]) near(theory.alpha(turns * Math.PI), 0.3);
});

test('the exact laws', () => {
  near(theory.exactG('11', alpha), -0.21);
  near(theory.exactG([1, 2], alpha), 2 * 0.4 * -0.21);
  near(theory.exactG('4', alpha), (1 - 1.2) * (1 - 0.6) * (1 - 0.4));
  near(theory.exactB2(alpha), 0.49 / 2 - 1 / 4);
  near(theory.exactA2(alpha), 1 / 4 - 0.49 / 2);
  near(theory.exclusionParameter('3/10'), 0.51);
  expect(theory.exactG('111', alpha)).toBeUndefined();
});

test("A₃ and A₄ have the paper's Fourier forms", () => {
  near(theory.publishedA3(alpha), 1 / 36 + sine ** 2 / (12 * Math.PI ** 2) - 1.652e-5 * sine ** 4);
  const minimal = (sine ** 2 / (16 * Math.PI ** 2)) * (ELL + cosine);
  near(theory.fourierA(4, alpha), minimal);
  near(theory.publishedA4(alpha), minimal + sine ** 4 * (-0.0053 - 0.0048 * cosine));
  near(theory.fourierA(4, alpha, [0, 0, 1, 2]), minimal + sine ** 6 * (1 + 2 * cosine));
  near(theory.fourierA(3, alpha, [0, 1]) - theory.fourierA(3, alpha), sine ** 6);
});

test.each([
  ['boson', 1, 0.0184441],
  ['fermion', -1, 0.00108299],
] as const)('second order at the %s point', (point, s, sixth) => {
  near(theory.secondOrderA(3, point), 1 / 12);
  near(theory.secondOrderA(4, point), (ELL + s) / 16);
  const logarithm = Math.log(5 + 2 * Math.sqrt(6)) / Math.sqrt(6);
  near(theory.secondOrderA(5, point), 1 / 36 + (s * (logarithm - ELL)) / 6);
  near(theory.secondOrderA(6, point), sixth, 8);
  near(theory.secondOrderB(3, point), -1 / 24);

  // With the sign that the paper prints for G31 this would fail.
  const a = 1e-6;
  for (const label of ['1111', '211', '22', '31'] as const) {
    const curve = theory.empiricalFit(`G${label}`, s > 0 ? a : 1 - a);
    near(curve / a ** 2, theory.secondOrderG(label, point), 4);
  }
});

test('the fits of lines and diagrams', () => {
  const g = -0.21;
  near(theory.empiricalFit('line21', alpha), 2 * g + 1.07 * g ** 2 - 0.3 * g ** 3);
  near(theory.empiricalFit('line22', alpha), 4 * g + 5.77 * g ** 2 + 2.2 * g ** 3);
  near(theory.empiricalFit('line31', alpha), 3 * g + 2.46 * g ** 2);
  const triangle = theory.empiricalFit('triangle111', alpha);
  near(triangle, 1.41 * g ** 3 - 1.8 * g ** 4);
  near(triangle + theory.empiricalFit('tree111', alpha), 3 * g ** 2 - (sine / 2 / Math.PI) ** 2);
});

test.each([
  ['boson', 1, alpha],
  ['fermion', -1, alpha - 1],
] as const)("the average field about the %s point is the paper's", (point, s, nu) => {
  [
    1,
    -s / 4,
    (1 + 3 * nu ** 2) / 36,
    (s * nu ** 2) / 16,
    -(1 - 100 * nu ** 2 + 5 * nu ** 4) / 3600,
  ].forEach((A, k) => near(theory.averageFieldA(k + 1, alpha, point), A));

  const a = 1e-3;
  const at = s > 0 ? a : 1 - a;
  for (let n = 3; n <= 8; n++) {
    near((theory.mendedAverageFieldA(n, at) - theory.averageFieldA(n, at, point)) / a ** 2, 0, 5);
  }
  near(theory.mendedAverageFieldA(2, Math.round(at)), -s / 4);
});

test('Z₁ is the sum over momenta', () => {
  for (const area of [0.2, 0.99, 1, 3.183]) {
    let sum = 0;
    for (let n = -30; n <= 30; n++) sum += Math.exp((-Math.PI * n ** 2) / area);
    near(theory.oneParticleZ(area), sum ** 2);
  }
});

test('F, Z and b at a finite area', () => {
  const area = 5;
  const G = { 2: 0.4, 11: -0.21, 3: 0.055, 21: -0.168, 111: 0.11 };
  const F = Object.fromEntries(Object.keys(G).map((P) => [P, theory.fFromG(P, area, G)]));
  near((F[111] - 3 * F[11] + 2) * area ** 2, G[111]);
  near(theory.gFromF('21', area, F), G[21]);
  const Z = Object.fromEntries([1, 2, 3].map((n) => [n, theory.zFromG(n, area, G)]));
  near(Z[3], (F[111] * area ** 3) / 6 + (F[21] * area ** 2) / 4 + (F[3] * area) / 9);
  near(theory.bFromZ(3, area, Z), G[111] / 6 + G[21] / 4 + G[3] / 9);
});

test.each([
  ['alpha', [Infinity], /theta/],
  ['exactA2', [1.5], /alpha/],
  ['exactG', ['2+0', 0.5], /partition/],
  ['polynomialB', [2.5, 0.5], /order/],
  ['secondOrderA', [2, 'boson'], /order/],
  ['secondOrderA', [4, 'bose'], /boson, fermion/],
  ['fourierA', [4, 0.5, [NaN]], /coefficient/],
  ['fourierA', [4, 0.5, 3], /array/],
  ['exclusionDensity', [0, 0], /below 0/],
  ['oneParticleZ', [-1], /area/],
  ['fFromG', ['21', 5, { 21: 1 }], /G2 /],
  ['zFromG', [2, 5, null], /object/],
  ['empiricalFit', ['toString', 0.5], /G1111/],
])('%s refuses %j', (name, given, message) => {
  expect(() => theory[name](...given)).toThrow(InputError);
  expect(() => theory[name](...given)).toThrow(message);
});
