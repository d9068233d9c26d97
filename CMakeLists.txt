# For cmake-js. The files, definitions and flags are read from binding.gyp, which is plain JSON.
cmake_minimum_required(VERSION 3.19)
project(anyon_virial CXX)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS binding.gyp)
file(READ binding.gyp gyp)

function(read_gyp_list result)
  string(JSON length LENGTH "${gyp}" ${ARGN})
  math(EXPR last "${length} - 1")
  foreach(index RANGE ${last})
    string(JSON item GET "${gyp}" ${ARGN} ${index})
    list(APPEND items "${item}")
  endforeach()
  set(${result} "${items}" PARENT_SCOPE)
endfunction()

read_gyp_list(sources targets 0 sources)
read_gyp_list(defines targets 0 defines)
read_gyp_list(flags variables kernel_flags)

find_package(Threads REQUIRED)

add_library(anyon_virial SHARED ${sources} ${CMAKE_JS_SRC})
set_target_properties(anyon_virial PROPERTIES PREFIX "" SUFFIX ".node" CXX_STANDARD 17)
target_include_directories(anyon_virial PRIVATE ${CMAKE_JS_INC})
target_compile_definitions(anyon_virial PRIVATE ${defines})
target_compile_options(anyon_virial PRIVATE ${flags})
target_link_libraries(anyon_virial PRIVATE ${CMAKE_JS_LIB} Threads::Threads)
