// Copies JavaScript values into C++ ones. Anything unfit throws a JavaScript error.
#pragma once

#include <napi.h>

#include "batch.h"
#include "fields.h"

namespace anyon {

const Target* readTarget(const Napi::Value& name);
void readBatch(const Napi::Value& job, const Napi::Value& request, Batch& batch);

}  // namespace anyon
