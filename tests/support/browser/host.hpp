// How a WebAssembly module and the engine in src/web/grading/ call each other.
#pragma once

#define FROM_HOST(name) extern "C" __attribute__((import_module("host"), import_name(name)))
#define FOR_HOST(name) extern "C" __attribute__((export_name(name)))
