// The Coulomb cusp, and a learned rest: see src/engine/ts/trial/cusp.ts.
//
// Formula: ln Ψ += Σ [cusp √(1 + cuspBend × length × √y) + f(t)], with t = r²/length² in the true
// positions. Lanes:   a walker.
#pragma once

#include "cloud.h"

namespace anyon::ANYON_NAME::trial {

// This stage reads no other, so one loop gives all of it. Returns its Laplacian.
ANYON_STAGE inline Real addCusp(Cloud& cloud, const Number* positions, Number* gradient) {
  const double lengthSquared = cloud.job.pairSquare * cloud.job.meanSquare;
  const double length = sqrt(real(lengthSquared))[0];
  Real laplacian = {};
  for (const Pair& pair : cloud.pairs) {
    const Number separation = positions[pair.i] - positions[pair.j];
    const Real square = squareOf(separation);
    const Fractions t = fractionsOf(square * (1 / lengthSquared));
    const Real root = sqrt(t.y);
    const auto basis = pairBasis(t, logOf(t.x), root * t.y, 1.5);
    const Contact& contact = cloud.job.contact(!pair.isUnlike);
    const Curve cusp =
        rootOfOnePlus(t.powerOfY(root, 0.5) * (contact.cuspBend * length)) * contact.cusp;
    const auto f = cloud.parameters.learned(basis, cloud.job.layout.cusp, pair.isUnlike) + cusp;

    const Real inverseSquare = 1 / square;
    const Number slope = separation * (2 * f.curve.first * inverseSquare);
    cloud.logModulus += f.curve.value;
    gradient[2 * pair.i].re += slope.re, gradient[2 * pair.i + 1].re += slope.im;
    gradient[2 * pair.j].re -= slope.re, gradient[2 * pair.j + 1].re -= slope.im;
    laplacian += 8 * f.curve.second * inverseSquare;
    cloud.parameters.addSlopes(f, {real(1), Real{}});
  }
  return laplacian;
}

}  // namespace anyon::ANYON_NAME::trial
