{
  "targets": [
    {
      "target_name": "anyon_virial",
      "sources": ["native/arguments.cc", "native/batch.cc", "native/binding.cc", "native/job.cc", "native/target.cc",
        "native/targets/avx512.cc", "native/targets/avx2.cc", "native/targets/sse2.cc", "native/targets/neon.cc"],
      "include_dirs": ["<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": ["NAPI_VERSION=8", "NAPI_CPP_EXCEPTIONS", "NODE_ADDON_API_CPP_EXCEPTIONS_ALL", "NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS"],
      "cflags_cc!": ["-fno-exceptions"],
      "cflags_cc": ["-O3", "-ffp-contract=fast", "-fno-math-errno", "-fvisibility=hidden", "-Wall", "-Wextra"]
    }
  ]
}
