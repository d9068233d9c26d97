// Copies JavaScript values into C++ ones. Anything unfit throws a JavaScript error.
#pragma once

#include <napi.h>

#include "batch.h"

namespace anyon {

const Target* readTarget(const Napi::Value& name);
// `latest` is the table that was last read. A job with the same one shares it.
void readBatch(const Napi::Value& job, const Napi::Value& request,
               std::shared_ptr<const Table>& latest, Batch& batch);
std::vector<uint32_t> readWords(const Napi::Value& value, const char* name);

}  // namespace anyon
