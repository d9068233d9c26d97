// The N-API surface: targets(), sample(job, batch, done), walk(job, walk, done), stop(ticket) and
// probe(…). src/engine/native.ts and src/engine/trial/native.ts give their types.
#include <napi.h>

#include <cstring>
#include <functional>
#include <map>
#include <thread>

#include "arguments.h"
#include "trial/arguments.h"

namespace anyon {
namespace {

// A batch on its own thread, so that libuv's pool stays free.
template <typename AnyBatch>
struct Task {
  AnyBatch batch;
  std::thread thread;
};

// How to stop each task of one JavaScript thread, by ticket.
struct Tasks {
  std::map<double, std::function<void()>> running;
  double lastTicket = 0;
};

Napi::Object resultOf(Napi::Env env, const Batch& batch) {
  Napi::Object result = Napi::Object::New(env);
  result["chunks"] = double(batch.chunksDone());
  result["bins"] = arrayOf(env, batch.bins);
  result["cpuSeconds"] = batch.cpuSeconds();
  return result;
}

template <typename AnyBatch>
void deliver(Napi::Env env, Napi::Function done, Task<AnyBatch>* task, void*) {
  if (env == nullptr) return;
  if (task->batch.ranOutOfMemory()) {
    done.Call({Napi::Error::New(env, "out of memory while sampling").Value()});
    return;
  }
  done.Call({env.Null(), resultOf(env, task->batch)});
}

template <typename AnyBatch>
Napi::Value start(const Napi::CallbackInfo& info) {
  using Started = Task<AnyBatch>;
  using Callback = Napi::TypedThreadSafeFunction<Started, void, deliver<AnyBatch>>;
  const Napi::Env env = info.Env();
  std::unique_ptr<Started> owned(new Started);
  Tasks* tasks = env.GetInstanceData<Tasks>();
  readBatch(info[0], info[1], owned->batch);
  if (!info[2].IsFunction()) throw Napi::TypeError::New(env, "done must be a function");

  const double ticket = ++tasks->lastTicket;
  // Runs after `deliver`, or when the JavaScript thread ends first.
  const auto finish = [tasks, ticket](Napi::Env, void*, Started* task) {
    task->batch.stop();
    if (task->thread.joinable()) task->thread.join();
    tasks->running.erase(ticket);
    delete task;
  };
  const Callback callback =
      Callback::New(env, info[2].As<Napi::Function>(), "anyon-virial", 0, 1, owned.get(), finish);
  Started* task = owned.release();
  tasks->running[ticket] = [task] { task->batch.stop(); };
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
  for (const auto& [ticket, stopTask] : info.Env().GetInstanceData<Tasks>()->running) {
    if (ticket == info[0].As<Napi::Number>().DoubleValue()) stopTask();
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
  exports["sample"] = Napi::Function::New(env, start<Batch>);
  exports["walk"] = Napi::Function::New(env, start<WalkBatch>);
  exports["stop"] = Napi::Function::New(env, stop);
  exports["probe"] = Napi::Function::New(env, probe);
  return exports;
}

}  // namespace
}  // namespace anyon

using anyon::initialise;
NODE_API_MODULE(anyon_virial, initialise)
