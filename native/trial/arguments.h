// Copies a walk from JavaScript, and its result back. Anything unfit throws a JavaScript error.
#pragma once

#include <napi.h>

#include "batch.h"

namespace anyon {

void readBatch(const Napi::Value& job, const Napi::Value& walk, WalkBatch& batch);
// Null if the walk was stopped.
Napi::Value resultOf(Napi::Env env, WalkBatch& batch);

}  // namespace anyon
