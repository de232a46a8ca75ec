// Encodes by range asymmetric numeral systems (rANS), which write backwards what is read forwards.
#include "piece_coder.hpp"

using namespace seminum::packer;

namespace {

constexpr std::uint32_t most_nibbles = 1 << 20;

struct Share {
  std::uint16_t start;
  std::uint16_t frequency;
};

std::uint8_t nibbles[most_nibbles];
Share shares[most_nibbles];
std::uint32_t coded;
std::uint16_t packed[most_nibbles];

}  // namespace

std::uint32_t seminum::packer::code_nibble(const Lanes& frequencies, const Lanes& ends) {
  const std::uint32_t nibble = nibbles[coded];
  shares[coded++] = {static_cast<std::uint16_t>(ends[nibble] - frequencies[nibble]),
                     static_cast<std::uint16_t>(frequencies[nibble])};
  return nibble;
}

[[clang::export_name("input")]] std::uint8_t* nibble_input() {
  return nibbles;
}

/// Passes the nibbles through the model. Returns the module that the unpacker will make of them.
[[clang::export_name("run")]] const Writer* run() {
  coded = 0;
  return &piece_coder.code();
}

[[clang::export_name("coded")]] std::uint32_t coded_nibbles() {
  return coded;
}

[[clang::export_name("end")]] std::uint16_t* packed_end() {
  return packed + most_nibbles;
}

/// Returns where the packed bytes of the last run begin.
[[clang::export_name("pack")]] const std::uint16_t* pack() {
  std::uint16_t* first = packed_end();
  std::uint32_t state = 1 << 16;
  const auto write = [&] {
    *--first = static_cast<std::uint16_t>(state);
    state >>= 16;
  };
  for (std::uint32_t index = coded; index-- > 0;) {
    const auto [start, frequency] = shares[index];
    if (state >> (32 - frequency_bits) >= frequency) write();
    state = (state / frequency << frequency_bits) + state % frequency + start;
  }
  write();
  write();
  return first;
}
