// The one kernel source. Each file of targets/ includes it for its own instruction set.
//
// Shared headers come before the target pragma, and the kernel has a namespace for each target.
// Otherwise the linker could keep an AVX copy of an inline function for every CPU.

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <type_traits>

#include "../target.h"

#if defined(__x86_64__)
#include <immintrin.h>
#else
#include <arm_neon.h>
#endif

#define ANYON_PRAGMA(text) _Pragma(#text)
#define ANYON_EXPANDED_PRAGMA(text) ANYON_PRAGMA(text)
#define ANYON_QUOTE(text) #text
#define ANYON_EXPANDED_QUOTE(text) ANYON_QUOTE(text)

#if defined(ANYON_FEATURES) && defined(__clang__)
ANYON_EXPANDED_PRAGMA(clang attribute push(__attribute__((target(ANYON_FEATURES))),
                                           apply_to = function))
#elif defined(ANYON_FEATURES)
ANYON_EXPANDED_PRAGMA(GCC target(ANYON_FEATURES))
#endif

#include "braids/count.h"
#include "braids/multilevel.h"
#include "braids/phases.h"
#include "braids/trapped.h"
#include "count.h"
#include "phases.h"
#include "polygons.h"
#include "probe.h"
#include "sectors/phases.h"
#include "sectors/sums.h"
#include "smooth.h"
#include "sums.h"
#include "trap/phases.h"
#include "trap/polygons.h"
#include "trap/sums.h"
#include "trial/sums.h"

namespace anyon::ANYON_NAME {

std::unique_ptr<Sampler> makeSampler(const Job& job, Stream stream) {
  using Made = std::unique_ptr<Sampler>;
  if (const auto* own = std::get_if<SmoothJob>(&job)) {
    return Made(new SmoothSampler<SmoothJob, Polygons, Sums>(*own, stream));
  }
  if (const auto* own = std::get_if<CountJob>(&job)) {
    return Made(new CountSampler<CountJob, Quarters, Phases>(*own, stream));
  }
  if (const auto* own = std::get_if<TrapSmoothJob>(&job)) {
    using OwnPolygons = TrapPolygons<TrapSmoothJob, TrapPaths>;
    return Made(new SmoothSampler<TrapSmoothJob, OwnPolygons, TrapSums>(*own, stream));
  }
  if (const auto* own = std::get_if<TrapCountJob>(&job)) {
    return Made(new CountSampler<TrapCountJob, TrapPhases::Drawn, TrapPhases>(*own, stream));
  }
  if (const auto* own = std::get_if<SectorSmoothJob>(&job)) {
    using OwnPolygons = TrapPolygons<SectorSmoothJob, TwistedPaths>;
    return Made(new SmoothSampler<SectorSmoothJob, OwnPolygons, SectorSums>(*own, stream));
  }
  if (const auto* own = std::get_if<BraidJob>(&job)) {
    return Made(new BraidSampler<BraidJob, Roulette, BraidPhases>(*own, stream));
  }
  if (const auto* own = std::get_if<TrapBraidJob>(&job)) {
    return Made(new BraidSampler<TrapBraidJob, TrapPhases::Drawn, TrapBraidPhases>(*own, stream));
  }
  if (const auto* own = std::get_if<SectorBraidJob>(&job)) {
    return Made(new MultilevelSampler(*own, stream));
  }
  const auto* own = std::get_if<SectorCountJob>(&job);
  return Made(new CountSampler<SectorCountJob, SectorQuarters, SectorPhases>(*own, stream));
}

}  // namespace anyon::ANYON_NAME

#if defined(ANYON_FEATURES) && defined(__clang__)
#pragma clang attribute pop
#endif

namespace anyon {

extern const Target ANYON_SYMBOL;
const Target ANYON_SYMBOL = {ANYON_EXPANDED_QUOTE(ANYON_NAME), ANYON_NAME::makeSampler,
                             ANYON_NAME::probe, ANYON_NAME::trial::makeWalkers,
                             ANYON_NAME::trial::sumMoments};

}  // namespace anyon
