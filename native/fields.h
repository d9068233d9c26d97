// Copies numbers and arrays from and to JavaScript. Anything unfit throws a JavaScript error.
#pragma once

#include <napi.h>

#include <cstring>
#include <limits>
#include <string>
#include <vector>

namespace anyon {

constexpr size_t kMaxBytes = size_t{1} << 30;

[[noreturn]] inline void refuse(Napi::Env env, const char* name, const char* wanted) {
  throw Napi::TypeError::New(env, std::string(name) + " must be " + wanted);
}

// JavaScript's own memory, which is valid only until JavaScript runs again.
struct Bytes {
  const void* data;
  size_t length;

  template <typename Element>
  std::vector<Element> copy() const {
    std::vector<Element> elements(length / sizeof(Element));
    if (length > 0) memcpy(elements.data(), data, length);
    return elements;
  }
};

// The array must be of this type, and its length in bytes a multiple of `unit`.
inline Bytes readBytes(const Napi::Value& value, const char* name, napi_typedarray_type wanted,
                       size_t unit) {
  const size_t elementBytes = wanted == napi_float64_array ? 8 : 4;
  napi_typedarray_type type;
  size_t length;
  void* data;
  if (napi_get_typedarray_info(value.Env(), value, &type, &length, &data, nullptr, nullptr) !=
          napi_ok ||
      type != wanted || length > kMaxBytes / elementBytes || length * elementBytes % unit != 0) {
    refuse(value.Env(), name, "a typed array of the right type and length");
  }
  return {data, length * elementBytes};
}

inline std::vector<uint32_t> readWords(const Napi::Value& value, const char* name) {
  return readBytes(value, name, napi_uint32_array, sizeof(uint32_t)).copy<uint32_t>();
}

inline Napi::Float64Array arrayOf(Napi::Env env, const std::vector<double>& values) {
  Napi::Float64Array array = Napi::Float64Array::New(env, values.size());
  if (!values.empty()) memcpy(array.Data(), values.data(), array.ByteLength());
  return array;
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

  int64_t integer(const char* name, double low, double high) const {
    const double value = number(name, low, high);
    if (double(int64_t(value)) != value) refuse(object_.Env(), name, "an integer");
    return int64_t(value);
  }

  uint32_t word(const char* name) const { return integer(name, 0, 0xffffffff); }
  float real(const char* name) const { return number(name, 0, std::numeric_limits<float>::max()); }
  bool flag(const char* name) const { return object_.Get(name).ToBoolean(); }

  std::string text(const char* name) const {
    const Napi::Value value = object_.Get(name);
    if (!value.IsString()) refuse(object_.Env(), name, "a string");
    return value.As<Napi::String>().Utf8Value();
  }

  Napi::Value any(const char* name) const { return object_.Get(name); }
  std::vector<uint32_t> words(const char* name) const { return readWords(any(name), name); }

  std::vector<double> doubles(const char* name) const {
    return readBytes(any(name), name, napi_float64_array, sizeof(double)).copy<double>();
  }

  std::vector<float> floats(const char* name) const {
    return readBytes(any(name), name, napi_float32_array, sizeof(float)).copy<float>();
  }

 private:
  Napi::Object object_;
};

}  // namespace anyon
