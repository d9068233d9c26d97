#include "arguments.h"

#include <algorithm>
#include <cmath>

#include "../arguments.h"

namespace anyon {
namespace {

constexpr double kHuge = std::numeric_limits<double>::max();

void require(Napi::Env env, bool holds, const char* name, const char* wanted) {
  if (!holds) refuse(env, name, wanted);
}

bool areWithin(const std::vector<uint32_t>& values, uint32_t low, uint32_t high) {
  return std::all_of(values.begin(), values.end(),
                     [=](uint32_t value) { return value >= low && value <= high; });
}

Functions readFunctions(const Fields& parent, const char* name, uint32_t count) {
  const Fields fields(parent.any(name), name);
  return {uint32_t(fields.integer("particle", 0, count)),
          uint32_t(fields.integer("pair", 0, count))};
}

ParameterLayout readLayout(const Napi::Value& value) {
  const Fields fields(value, "layout");
  ParameterLayout layout;
  const uint32_t count = layout.count = fields.integer("count", 2, kMaxParameters);
  layout.density = readFunctions(fields, "density", count);
  layout.jastrow = readFunctions(fields, "jastrow", count);
  layout.backflow = readFunctions(fields, "backflow", count);
  layout.shift = readFunctions(fields, "shift", count);
  layout.cusp = fields.integer("cusp", 0, count);
  layout.smoothing = fields.integer("smoothing", 0, count);
  layout.coefficients = fields.integer("coefficients", 0, count);

  const Napi::Value orders = fields.any("threeBody");
  require(value.Env(), orders.IsArray(), "threeBody", "an array");
  const uint32_t length = orders.As<Napi::Array>().Length();
  require(value.Env(), length <= kMaxThreeBodyOrder, "threeBody", "a short array");
  for (uint32_t i = 0; i < length; i++) {
    const Fields order(orders.As<Napi::Array>().Get(i), "an order");
    layout.threeBody.push_back({readFunctions(order, "a", count), readFunctions(order, "b", count),
                                readFunctions(order, "relative", count)});
  }
  return layout;
}

Contact readContact(const Fields& job, const char* name) {
  const Fields fields(job.any(name), name);
  return {fields.number("basisPower", 0, 2), fields.number("backflowPower", -1, 2),
          fields.number("jastrowPower", 0, 1), fields.number("cusp", 0, kHuge),
          fields.number("cuspBend", 0, kHuge)};
}

void readDeterminants(Napi::Env env, const Fields& fields, TrialJob& job) {
  job.smoothingStrength = fields.number("smoothingStrength", 0, kHuge);
  job.orbitals = fields.words("orbitals");
  require(env, job.orbitals.size() == 2 * size_t(job.particles()), "orbitals",
          "two for a particle");
  require(env, areWithin(job.orbitals, 0, kMaxOrbitalPower), "orbitals", "in range");
}

void readCondensates(Napi::Env env, const Fields& fields, TrialJob& job) {
  job.products = fields.integer("products", 1, kMaxProducts);
  job.degree = fields.integer("degree", 0, kMaxDegree);
  job.isProjected = fields.flag("isProjected");
  job.totalDegree = fields.integer("totalDegree", 0, job.degree * job.particles());
  const size_t coefficients = job.products * job.populations.size() * (job.degree + 1);
  require(env, job.layout.coefficients + coefficients <= job.layout.count, "coefficients",
          "among the parameters");
}

TrialJob readJob(const Napi::Value& value) {
  const Napi::Env env = value.Env();
  const Fields fields(value, "job");
  TrialJob job;
  job.populations = fields.words("populations");
  require(env,
          job.populations.size() <= kMaxFlavours &&
              areWithin(job.populations, 1, kMaxTrialParticles) && job.particles() >= 2 &&
              job.particles() <= kMaxTrialParticles,
          "populations", "in range");
  job.coulomb = fields.number("coulomb", 0, kHuge);
  job.meanSquare = fields.number("meanSquare", 1e-3, 1e6);
  job.pairSquare = fields.number("pairSquare", 1e-3, 1e6);
  job.exchangePower = fields.number("exchangePower", -1, 1);
  job.radiusPower = fields.number("radiusPower", 0, kHuge);
  job.learnsRadiusPower = fields.flag("learnsRadiusPower");
  job.like = readContact(fields, "like");
  job.unlike = readContact(fields, "unlike");
  job.layout = readLayout(fields.any("layout"));

  const Fields family(fields.any("family"), "family");
  const std::string kind = family.text("kind");
  job.isCondensate = kind == "condensates";
  require(env, job.isCondensate || kind == "determinants", "kind", "a known name");
  (job.isCondensate ? readCondensates : readDeterminants)(env, family, job);
  return job;
}

WalkTask readTask(Napi::Env env, const std::string& name) {
  if (name == "move") return WalkTask::kMove;
  if (name == "inspect") return WalkTask::kInspect;
  if (name == "moments") return WalkTask::kMoments;
  if (name == "energy") return WalkTask::kEnergy;
  if (name == "gap") return WalkTask::kGap;
  refuse(env, "task", "a known name");
}

Napi::Float64Array packed(Napi::Env env, AlignedRows& matrix, size_t rows, size_t columns) {
  Napi::Float64Array array = Napi::Float64Array::New(env, rows * columns);
  for (size_t row = 0; row < rows; row++) {
    std::copy_n(matrix[row], columns, array.Data() + row * columns);
  }
  return array;
}

Napi::Float64Array lowerTriangle(Napi::Env env, AlignedRows& matrix, size_t rows) {
  Napi::Float64Array array = Napi::Float64Array::New(env, rows * (rows + 1) / 2);
  double* next = array.Data();
  for (size_t row = 0; row < rows; row++) next = std::copy_n(matrix[row], row + 1, next);
  return array;
}

}  // namespace

void readBatch(const Napi::Value& job, const Napi::Value& request, WalkBatch& batch) {
  const Napi::Env env = job.Env();
  batch.job = readJob(job);
  const Fields fields(request, "walk");
  batch.target = readTarget(fields.any("target"));
  batch.threads = fields.integer("threads", 1, 4096);

  Walk& walk = batch.walk;
  walk.task = readTask(env, fields.text("task"));
  walk.parameters = fields.doubles("parameters");
  require(env, walk.parameters.size() == batch.job.layout.count, "parameters",
          "as many as the job needs");
  walk.seed = fields.integer("seed", 0, 0x1p53);
  walk.stream = fields.word("stream");
  walk.firstMove = fields.integer("firstMove", 0, 0x1p53);
  walk.step = fields.number("step", 1e-12, 1e3);
  walk.guide = fields.number("guide", 0, kHuge);
  walk.moves = fields.integer("moves", 0, 0x1p30);
  walk.samples = fields.integer("samples", 0, 0x1p30);
  walk.referenceEnergy = fields.number("referenceEnergy", -kHuge, kHuge);
  walk.clipDistance = fields.number("clipDistance", 0, INFINITY);

  WalkArrays& arrays = batch.arrays;
  arrays.positions = fields.doubles("positions");
  const size_t coordinates = 2 * batch.job.particles();
  arrays.walkers = arrays.positions.size() / coordinates;
  require(env,
          arrays.walkers >= 1 && arrays.walkers <= kMaxWalkers &&
              arrays.positions.size() % coordinates == 0,
          "positions", "those of whole walkers, and not too many");
}

Napi::Value resultOf(Napi::Env env, WalkBatch& batch) {
  if (batch.wasStopped()) return env.Null();
  WalkArrays& arrays = batch.arrays;
  const size_t slopeRows = batch.walk.task == WalkTask::kInspect ? 2 * arrays.walkers : 0;
  const size_t momentRows = batch.walk.task == WalkTask::kMoments ? batch.columns() : 0;
  Napi::Object result = Napi::Object::New(env);
  result["positions"] = arrayOf(env, arrays.positions);
  result["accepted"] = arrayOf(env, arrays.accepted);
  result["records"] = arrayOf(env, arrays.records);
  result["slopes"] = packed(env, arrays.slopes, slopeRows, batch.columns());
  result["moments"] = lowerTriangle(env, arrays.moments, momentRows);
  result["cpuSeconds"] = batch.cpuSeconds();
  return result;
}

}  // namespace anyon
