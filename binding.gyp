{
  "variables": {
    "kernel_flags": ["-O3", "-ffp-contract=fast", "-fno-math-errno", "-fvisibility=hidden", "-Wall", "-Wextra"]
  },
  "targets": [
    {
      "target_name": "anyon_virial",
      "sources": [
        "native/arguments.cc",
        "native/batch.cc",
        "native/binding.cc",
        "native/compatibility.cc",
        "native/job.cc",
        "native/target.cc",
        "native/targets/avx2.cc",
        "native/targets/avx512.cc",
        "native/targets/neon.cc",
        "native/targets/sse2.cc",
        "native/trial/arguments.cc",
        "native/trial/batch.cc"
      ],
      "include_dirs": ["<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": [
        "NAPI_VERSION=8",
        "NAPI_CPP_EXCEPTIONS",
        "NODE_ADDON_API_CPP_EXCEPTIONS_ALL",
        "NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS"
      ],
      "cflags_cc!": ["-fno-exceptions"],
      "cflags_cc": ["<@(kernel_flags)"],
      "xcode_settings": {
        "GCC_ENABLE_CPP_EXCEPTIONS": "YES",
        "MACOSX_DEPLOYMENT_TARGET": "11.0",
        "OTHER_CPLUSPLUSFLAGS": ["<@(kernel_flags)"]
      },
      "conditions": [
        [
          "OS=='win'",
          {
            "msbuild_toolset": "ClangCL",
            "defines": ["NOMINMAX"],
            "defines!": ["_HAS_EXCEPTIONS=0"],
            "msvs_settings": {
              "VCCLCompilerTool": {
                "ExceptionHandling": 1,
                "AdditionalOptions": ["/clang:-O3", "/clang:-ffp-contract=fast", "/utf-8"]
              }
            }
          }
        ]
      ]
    }
  ]
}
