// Decodes what pack.cpp wrote: range asymmetric numeral systems (rANS), 16 bits at a time.
#include "model.hpp"

using namespace seminum::packer;

namespace {
std::uint16_t packed[Model::most_bytes / 4];
}

[[clang::export_name("input")]] std::uint16_t* packed_input() {
  return packed;
}

/// Returns the address of the `length` bytes of the module.
[[clang::export_name("run")]] const std::uint8_t* unpack(std::size_t length) {
  std::uint32_t state = std::uint32_t{packed[0]} << 16 | packed[1];
  const std::uint16_t* next = packed + 2;
  auto decode = [&](const Lanes& frequencies, const Lanes& ends) {
    const std::uint32_t place = state & ((1 << frequency_bits) - 1);
    const v128_t places = wasm_i16x8_splat(static_cast<std::int16_t>(place));
    const v128_t are_past =
        wasm_i8x16_narrow_i16x8(wasm_i16x8_gt(ends.low, places), wasm_i16x8_gt(ends.high, places));
    const std::uint32_t nibble = __builtin_ctz(wasm_i8x16_bitmask(are_past));
    state = frequencies[nibble] * ((state >> frequency_bits) + 1) + place - ends[nibble];
    if (state >> 16 == 0) state = state << 16 | *next++;
    return nibble;
  };
  return model.code(decode, length);
}
