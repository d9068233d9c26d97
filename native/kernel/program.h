// Runs a program in float64: see src/engine/program.ts.
//
// Formula: each step is constant + Σ number × register + Σ register × register.
// Units:   those of its inputs.
// Lanes:   a sample, at one α, in two vectors.
#pragma once

#include "maths.h"

namespace anyon::ANYON_NAME {

ANYON_STAGE inline void runProgram(const Program& program, Double* registers) {
  const uint32_t *step = program.steps.data(), *end = step + program.steps.size();
  const double* number = program.numbers.data();
  for (Double* result = registers + program.inputs; step < end; result++) {
    const uint32_t* lastScaled = step + 2 + step[0];
    const uint32_t* lastProduct = lastScaled + 2 * step[1];
    Double sum = {Wide{} + *number++, Wide{}};
    for (step += 2; step < lastScaled; step++, number++) {
      sum = {sum.re + registers[*step].re * *number, sum.im + registers[*step].im * *number};
    }
    for (; step < lastProduct; step += 2) addProduct(sum, registers[step[0]], registers[step[1]]);
    *result = sum;
  }
}

}  // namespace anyon::ANYON_NAME
