#include "arguments.h"

#include <cmath>
#include <cstring>
#include <limits>
#include <string>

namespace anyon {
namespace {

constexpr size_t kMaxBytes = size_t{1} << 30;

[[noreturn]] void refuse(Napi::Env env, const char* name, const char* wanted) {
  throw Napi::TypeError::New(env, std::string(name) + " must be " + wanted);
}

template <typename Element>
std::vector<Element> readArray(const Napi::Value& value, const char* name,
                               napi_typedarray_type wanted, size_t elementBytes) {
  napi_typedarray_type type;
  size_t length;
  void* data;
  if (napi_get_typedarray_info(value.Env(), value, &type, &length, &data, nullptr, nullptr) !=
          napi_ok ||
      type != wanted || length > kMaxBytes / elementBytes ||
      length * elementBytes % sizeof(Element) != 0) {
    refuse(value.Env(), name, "a typed array of the right type and length");
  }
  std::vector<Element> copy(length * elementBytes / sizeof(Element));
  if (length > 0) memcpy(copy.data(), data, length * elementBytes);
  return copy;
}

class Fields {
 public:
  Fields(const Napi::Value& value, const char* name) {
    if (!value.IsObject()) refuse(value.Env(), name, "an object");
    object_ = value.As<Napi::Object>();
  }

  double number(const char* name, double low, double high) const {
    const Napi::Value value = object_.Get(name);
    if (!value.IsNumber()) refuse(object_.Env(), name, "a number");
    const double number = value.As<Napi::Number>().DoubleValue();
    if (!(number >= low && number <= high)) refuse(object_.Env(), name, "in range");
    return number;
  }

  uint64_t integer(const char* name, double low, double high) const {
    const double value = number(name, low, high);
    if (double(uint64_t(value)) != value) refuse(object_.Env(), name, "an integer");
    return uint64_t(value);
  }

  uint32_t word(const char* name) const { return integer(name, 0, 0xffffffff); }
  float real(const char* name) const { return number(name, 0, std::numeric_limits<float>::max()); }
  bool flag(const char* name) const { return object_.Get(name).ToBoolean(); }
  Napi::Value any(const char* name) const { return object_.Get(name); }
  std::vector<uint32_t> words(const char* name) const { return readWords(any(name), name); }

  template <typename Element = float>
  std::vector<Element> floats(const char* name) const {
    return readArray<Element>(any(name), name, napi_float32_array, sizeof(float));
  }

 private:
  Napi::Object object_;
};

Job readJob(const Napi::Value& value) {
  const Fields fields(value, "job");
  Job job;
  job.smooth = fields.flag("smooth");
  job.series = fields.word("series");
  job.cycles = fields.words("cycles");
  job.boxSide = fields.real("boxSide");
  job.stepWidthSquared = fields.real("stepWidthSquared");
  job.weightScale = fields.real("weightScale");
  job.trees = fields.words("trees");
  job.products = fields.words("products");
  job.tracked = fields.words("tracked");
  job.termEnds = fields.words("termEnds");
  job.termRegisters = fields.words("termRegisters");
  job.termCoefficients = fields.floats("termCoefficients");
  job.constants = fields.floats("constants");
  job.alphaTurns = fields.words("alphaTurns");
  job.sobolDirections = fields.words("sobolDirections");
  job.table = fields.floats<AlphaRow>("table");
  job.columnBits = fields.word("columnBits");
  job.rows = fields.word("rows");
  job.conflictLimit = fields.real("conflictLimit");
  job.clearanceLimit = fields.real("clearanceLimit");
  job.reachLimit = fields.real("reachLimit");
  job.shapeSpread = fields.real("shapeSpread");
  job.firstSpread = fields.real("firstSpread");
  job.laterSpread = fields.real("laterSpread");
  job.reachScale = fields.real("reachScale");
  job.preciseWeight = fields.real("preciseWeight");
  job.budget = fields.real("budget");
  job.budgetDecay = fields.real("budgetDecay");
  job.urgencyScale = fields.real("urgencyScale");
  job.deepestLevel = fields.word("deepestLevel");
  job.uniformMask = fields.word("uniformMask");
  if (const char* fault = faultOf(job)) throw Napi::RangeError::New(value.Env(), fault);
  return job;
}

}  // namespace

std::vector<uint32_t> readWords(const Napi::Value& value, const char* name) {
  return readArray<uint32_t>(value, name, napi_uint32_array, sizeof(uint32_t));
}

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
  batch.stream = {fields.integer("seed", 0, 0x1p53), fields.word("stream")};
  batch.firstChunk = fields.integer("firstChunk", 0, 0x1p53);
  batch.chunkCount = fields.integer("chunkCount", 0, 0x1p53);
  batch.seconds = fields.number("seconds", -INFINITY, INFINITY);
  batch.bins = readArray<double>(fields.any("bins"), "bins", napi_float64_array, sizeof(double));
  if (batch.bins.size() != kBinCount * batch.job.binLength()) {
    refuse(request.Env(), "bins", "as long as the job needs");
  }
}

}  // namespace anyon
