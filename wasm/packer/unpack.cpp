// Decodes what pack.cpp wrote: range asymmetric numeral systems (rANS), 16 bits at a time.
#include "piece_coder.hpp"

using namespace seminum::packer;

namespace {
std::uint16_t packed[1 << 17];
const std::uint16_t* next;
std::uint32_t state;
}  // namespace

[[gnu::always_inline]] std::uint32_t seminum::packer::code_nibble(const Lanes& frequencies,
                                                                  const Lanes& ends) {
  const std::uint32_t place = state & ((1 << frequency_bits) - 1);
  const v128_t places = wasm_i16x8_splat(static_cast<std::int16_t>(place));
  const v128_t are_past =
      wasm_i8x16_narrow_i16x8(wasm_i16x8_gt(ends.low, places), wasm_i16x8_gt(ends.high, places));
  const std::uint32_t nibble = __builtin_ctz(wasm_i8x16_bitmask(are_past));
  state = frequencies[nibble] * ((state >> frequency_bits) + 1) + place - ends[nibble];
  if (state >> 16 == 0) state = state << 16 | *next++;
  return nibble;
}

[[clang::export_name("input")]] std::uint16_t* packed_input() {
  return packed;
}

/// Returns the address of the module's length, which its bytes follow after four more.
[[clang::export_name("run")]] const Writer* run() {
  state = std::uint32_t{packed[0]} << 16 | packed[1];
  next = packed + 2;
  return &piece_coder.code();
}
