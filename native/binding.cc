// The N-API surface: targets(), sample(job, batch, done), stop(ticket) and probe(…).
// src/engine/native.ts gives their types.
#include <napi.h>

#include <cstring>
#include <map>
#include <thread>

#include "arguments.h"

namespace anyon {
namespace {

// A batch on its own thread, so that libuv's pool stays free.
struct Task {
  Batch batch;
  std::thread thread;
};

// The tasks of one JavaScript thread, by ticket.
struct Tasks {
  std::map<double, Task*> running;
  double lastTicket = 0;
};

void deliver(Napi::Env env, Napi::Function done, Task* task, void*) {
  if (env == nullptr) return;
  const Batch& batch = task->batch;
  if (batch.ranOutOfMemory()) {
    done.Call({Napi::Error::New(env, "out of memory while sampling").Value()});
    return;
  }
  Napi::Float64Array bins = Napi::Float64Array::New(env, batch.bins.size());
  if (!batch.bins.empty()) memcpy(bins.Data(), batch.bins.data(), bins.ByteLength());
  Napi::Object result = Napi::Object::New(env);
  result["chunks"] = double(batch.chunksDone());
  result["bins"] = bins;
  result["cpuSeconds"] = batch.cpuSeconds();
  done.Call({env.Null(), result});
}

using Callback = Napi::TypedThreadSafeFunction<Task, void, deliver>;

Napi::Value sample(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  std::unique_ptr<Task> owned(new Task);
  Tasks* tasks = env.GetInstanceData<Tasks>();
  readBatch(info[0], info[1], owned->batch);
  if (!info[2].IsFunction()) throw Napi::TypeError::New(env, "done must be a function");

  const double ticket = ++tasks->lastTicket;
  // Runs after `deliver`, or when the JavaScript thread ends first.
  const auto finish = [tasks, ticket](Napi::Env, void*, Task* task) {
    task->batch.stop();
    if (task->thread.joinable()) task->thread.join();
    tasks->running.erase(ticket);
    delete task;
  };
  const Callback callback =
      Callback::New(env, info[2].As<Napi::Function>(), "anyon-virial", 0, 1, owned.get(), finish);
  Task* task = tasks->running[ticket] = owned.release();
  try {
    task->thread = std::thread([task, callback] {
      task->batch.run();
      if (callback.NonBlockingCall() != napi_closing) callback.Release();
    });
  } catch (const std::exception&) {
    callback.Release();
    throw Napi::Error::New(env, "could not start a thread");
  }
  return Napi::Number::New(env, ticket);
}

void stop(const Napi::CallbackInfo& info) {
  if (!info[0].IsNumber()) throw Napi::TypeError::New(info.Env(), "ticket must be a number");
  for (const auto& [ticket, task] : info.Env().GetInstanceData<Tasks>()->running) {
    if (ticket == info[0].As<Napi::Number>().DoubleValue()) task->batch.stop();
  }
}

Napi::Value targets(const Napi::CallbackInfo& info) {
  Napi::Array names = Napi::Array::New(info.Env());
  for (const Target* target : supportedTargets()) names.Set(names.Length(), target->name);
  return names;
}

Napi::Value probe(const Napi::CallbackInfo& info) {
  const Target* target = readTarget(info[0]);
  std::vector<uint32_t> rows = readWords(info[2], "rows");
  if (!info[1].IsString() || !target->probe(info[1].As<Napi::String>().Utf8Value().c_str(),
                                            rows.data(), rows.size() / kProbeWords)) {
    throw Napi::TypeError::New(info.Env(), "no such vector function");
  }
  Napi::Uint32Array result = Napi::Uint32Array::New(info.Env(), rows.size());
  if (!rows.empty()) memcpy(result.Data(), rows.data(), result.ByteLength());
  return result;
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  env.SetInstanceData(new Tasks);
  exports["targets"] = Napi::Function::New(env, targets);
  exports["sample"] = Napi::Function::New(env, sample);
  exports["stop"] = Napi::Function::New(env, stop);
  exports["probe"] = Napi::Function::New(env, probe);
  return exports;
}

}  // namespace
}  // namespace anyon

using anyon::initialise;
NODE_API_MODULE(anyon_virial, initialise)
