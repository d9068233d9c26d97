#include "arguments.h"

#include <cmath>
#include <limits>
#include <string>

namespace anyon {
namespace {

Program readProgram(const Fields& job, const char* name) {
  const Fields fields(job.any(name), name);
  return {fields.word("inputs"), fields.words("steps"), fields.doubles("numbers"),
          fields.words("outputs")};
}

uint32_t readLength(const Napi::Value& value, const char* name, uint32_t most) {
  const uint32_t length = value.IsArray() ? value.As<Napi::Array>().Length() : 0;
  if (length == 0 || length > most) refuse(value.Env(), name, "a short array");
  return length;
}

// Each term is read once, as a getter could change the array between two readings.
std::vector<Fields> termsOf(const Fields& job) {
  const Napi::Value value = job.any("terms");
  std::vector<Fields> terms;
  for (uint32_t i = 0, count = readLength(value, "terms", kMaxSlices); i < count; i++) {
    terms.emplace_back(value.As<Napi::Array>().Get(i), "a term");
  }
  return terms;
}

// A table is large and never changes, so its array keeps the copy for later batches.
std::shared_ptr<const Table> readTable(const Napi::Value& value) {
  using Copy = std::shared_ptr<const Table>;
  constexpr napi_type_tag kHoldsCopy = {0x8f1c2b7a5d3e4091, 0xa6b4e07c19d2f358};
  const Bytes bytes = readBytes(value, "a table", napi_float32_array, sizeof(CacheLine));
  const Napi::Env env = value.Env();
  bool holdsCopy = false;
  void* held = nullptr;
  napi_check_object_type_tag(env, value, &kHoldsCopy, &holdsCopy);
  if (holdsCopy && napi_unwrap(env, value, &held) == napi_ok) return *static_cast<Copy*>(held);

  const Copy copy(new Table(bytes.copy<CacheLine>()));
  Copy* kept = new Copy(copy);
  const auto drop = [](auto, void* data, void*) { delete static_cast<Copy*>(data); };
  if (napi_wrap(env, value, kept, drop, nullptr, nullptr) == napi_ok) {
    napi_type_tag_object(env, value, &kHoldsCopy);
  } else {
    delete kept;
  }
  return copy;
}

void readParticles(const Fields& fields, SharedJob& job) {
  job.integralKey = fields.word("integralKey");
  job.cycles = fields.words("cycles");
  job.masses = fields.doubles("masses");
  job.couplings = fields.doubles("couplings");
  job.pairCouplings = fields.words("pairCouplings");
  job.alphas = fields.doubles("alphas");
  job.uniformMask = fields.word("uniformMask");
}

void readWindings(const Fields& fields, WindingJob& job) {
  readParticles(fields, job);
  job.conflictLimit = fields.real("conflictLimit");
  job.deepestLevel = fields.word("deepestLevel");
}

void readSeries(const Fields& fields, const std::vector<Fields>& terms, SeriesJob& job) {
  readParticles(fields, job);
  for (const Fields& term : terms) {
    job.terms.push_back({term.word("share"), term.real("shapeSpread"), term.real("bridgeSpread"),
                         term.real("durationPower"), term.real("exchangeLimit"),
                         term.words("generator")});
  }
  job.leastDuration = fields.number("leastDuration", 1e-15, 1);
  const Napi::Value tables = fields.any("tables");
  for (uint32_t i = 0, count = readLength(tables, "tables", kMaxCouplings); i < count; i++) {
    job.tables.push_back(readTable(tables.As<Napi::Array>().Get(i)));
  }
  job.groupAlphas = fields.word("groupAlphas");
  job.lowestOctave = fields.integer("lowestOctave", -48, 0);
  job.octaves = fields.word("octaves");
  job.columnBits = fields.word("columnBits");
  job.rows = fields.word("rows");
}

void readPlacing(const Fields& fields, Placing& plane) {
  plane.boxSide = fields.real("boxSide");
  plane.weightScale = fields.number("weightScale", 0, std::numeric_limits<double>::max());
  plane.stepRoots = fields.word("stepRoots");
  plane.trees = fields.words("trees");
}

void readTrapping(const Fields& fields, Trapping& trap) {
  trap.frequency = fields.number("frequency", 0, std::numeric_limits<double>::max());
  trap.modes = fields.doubles("modes");
  trap.centreVariance = fields.real("centreVariance");
  trap.ringWidths = fields.doubles("ringWidths");
}

void readTwisting(const Fields& fields, Twisting& twisting) {
  twisting.frequency = fields.number("frequency", 0, std::numeric_limits<double>::max());
  twisting.coshFrequency = fields.number("coshFrequency", 1.01, 1e6);
  twisting.modes = fields.doubles("modes");
  twisting.waves = fields.doubles("waves");
  twisting.twistEdges = fields.words("twistEdges");
  twisting.sides = fields.word("sides");
}

void readBraiding(const Fields& fields, Braiding& braiding) {
  braiding.phases = fields.doubles("phases");
  braiding.stateEnds = fields.words("stateEnds");
  braiding.stateSpins = fields.words("stateSpins");
  braiding.stateColumns = fields.words("stateColumns");
  braiding.stateWeights = fields.doubles("stateWeights");
  braiding.projectorEnds = fields.words("projectorEnds");
  braiding.projectorStates = fields.words("projectorStates");
  braiding.projectorParts = fields.doubles("projectorParts");
  braiding.traceScale = fields.number("traceScale", 0, 2);
}

void readQuarters(const Fields& fields, QuarterJob& job) {
  readWindings(fields, job);
  job.stepWidthSquared = fields.real("stepWidthSquared");
}

void readBraidTerms(const Fields& fields, BraidJob& job) {
  job.shapeSpread = fields.real("shapeSpread");
  job.bridgeSpread = fields.real("bridgeSpread");
  job.keptWeight = fields.real("keptWeight");
  job.gapDecay = fields.real("gapDecay");
  job.leastChance = fields.real("leastChance");
  job.termEnds = fields.words("termEnds");
  job.termSubsets = fields.words("termSubsets");
  job.termCoefficients = fields.doubles("termCoefficients");
}

void readSkeletons(const Fields& fields, SectorBraidJob& job) {
  job.fillings = fields.word("fillings");
  job.closeLoss = fields.real("closeLoss");
  job.trueFrequency = fields.number("trueFrequency", 0.01, 100);
}

void readCountTerms(const Fields& fields, CountJob& job) {
  job.products = fields.words("products");
  job.termEnds = fields.words("termEnds");
  job.termRegisters = fields.words("termRegisters");
  job.termCoefficients = fields.floats("termCoefficients");
  job.constants = fields.floats("constants");
}

void readSmoothTerms(const Fields& fields, SmoothJob& job) {
  const std::vector<Fields> terms = termsOf(fields);
  readSeries(fields, terms, job);
  for (const Fields& term : terms) {
    job.placements.push_back({term.real("stepWidthSquared"), term.real("meetingShare"),
                              term.real("meetingWidthSquared"), term.real("meetingMass")});
  }
  job.byClouds = fields.flag("byClouds");
  job.roots = fields.doubles("roots");
  job.triples = fields.words("triples");
  for (double weight : fields.doubles("tripleWeights")) job.tripleWeights.push_back(weight);
  job.slotEnds = fields.words("slotEnds");
  job.noInsertion = readProgram(fields, "noInsertion");
  job.oneInsertion = readProgram(fields, "oneInsertion");
  job.rates = readProgram(fields, "rates");
  job.moreInsertions = readProgram(fields, "moreInsertions");
}

void readSwapping(const Fields& fields, SwappingJob& job) {
  const std::vector<Fields> terms = termsOf(fields);
  readSeries(fields, terms, job);
  for (const Fields& term : terms) job.swaps.push_back(term.word("swaps"));
}

// Each of the `readers` fills in one part of the job.
template <typename OwnJob, typename... Readers>
Job readParts(const Fields& fields, Readers... readers) {
  OwnJob job;
  (readers(fields, job), ...);
  return job;
}

Job readTaggedJob(const Napi::Value& value) {
  const Fields job(value, "job");
  const std::string kind = job.text("method") + " " + job.text("estimator");
  if (kind == "cluster-expansion count") {
    return readParts<CountJob>(job, readQuarters, readPlacing, readCountTerms);
  }
  if (kind == "cluster-expansion smooth")
    return readParts<SmoothJob>(job, readSmoothTerms, readPlacing);
  if (kind == "cluster-expansion braid") {
    return readParts<BraidJob>(job, readQuarters, readPlacing, readBraiding, readBraidTerms);
  }
  if (kind == "thermal-paths count")
    return readParts<TrapCountJob>(job, readWindings, readTrapping);
  if (kind == "thermal-paths smooth")
    return readParts<TrapSmoothJob>(job, readSwapping, readTrapping);
  if (kind == "thermal-paths braid") {
    return readParts<TrapBraidJob>(job, readWindings, readTrapping, readBraiding);
  }
  if (kind == "twisted-paths count")
    return readParts<SectorCountJob>(job, readWindings, readTwisting);
  if (kind == "twisted-paths smooth")
    return readParts<SectorSmoothJob>(job, readSwapping, readTwisting);
  if (kind == "twisted-paths braid") {
    return readParts<SectorBraidJob>(job, readWindings, readTwisting, readBraiding, readSkeletons);
  }
  refuse(value.Env(), "method and estimator", "known names");
}

Job readJob(const Napi::Value& value) {
  Job job = readTaggedJob(value);
  if (const char* fault = faultOf(job)) throw Napi::RangeError::New(value.Env(), fault);
  return job;
}

}  // namespace

const Target* readTarget(const Napi::Value& name) {
  if (name.IsString()) {
    for (const Target* target : supportedTargets()) {
      if (name.As<Napi::String>().Utf8Value() == target->name) return target;
    }
  }
  refuse(name.Env(), "target", "one that this CPU supports");
}

void readBatch(const Napi::Value& job, const Napi::Value& request, Batch& batch) {
  batch.job = readJob(job);
  const Fields fields(request, "batch");
  batch.target = readTarget(fields.any("target"));
  batch.threads = fields.integer("threads", 1, 4096);
  batch.stream = {uint64_t(fields.integer("seed", 0, 0x1p53)), fields.word("stream")};
  batch.firstChunk = fields.integer("firstChunk", 0, 0x1p53);
  batch.chunkCount = fields.integer("chunkCount", 0, 0x1p53);
  batch.seconds = fields.number("seconds", -INFINITY, INFINITY);
  batch.bins = fields.doubles("bins");
  if (batch.bins.size() != kBinCount * binLengthOf(batch.job)) {
    refuse(request.Env(), "bins", "as long as the job needs");
  }
}

}  // namespace anyon
