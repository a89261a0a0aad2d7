// Hands libFuzzer's inputs to the target that the build names.
#include <cstdint>

#include "tests/fuzz/targets/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  telar::fuzz::TELAR_FUZZ_TARGET({reinterpret_cast<const char*>(data), size});
  return 0;
}
