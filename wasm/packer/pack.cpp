// Encodes by range asymmetric numeral systems (rANS), which write backwards what is read forwards.
#include "model.hpp"

using namespace seminum::packer;

namespace {

struct Share {
  std::uint16_t start;
  std::uint16_t frequency;
};

std::uint8_t plain[Model::most_bytes];
Share shares[2 * Model::most_bytes];
std::uint16_t packed[Model::most_bytes];

}  // namespace

[[clang::export_name("input")]] std::uint8_t* plain_input() {
  return plain;
}

[[clang::export_name("mostBytes")]] std::size_t most_bytes() {
  return Model::most_bytes;
}

[[clang::export_name("modelBytes")]] std::size_t model_bytes() {
  return sizeof(Model);
}

[[clang::export_name("end")]] std::uint16_t* packed_end() {
  return packed + Model::most_bytes;
}

/// Returns where the packed bytes begin.
[[clang::export_name("run")]] const std::uint16_t* pack(std::size_t length) {
  std::size_t count = 0;
  auto record = [&](const Lanes& frequencies, const Lanes& ends) {
    const std::uint32_t nibble = plain[count / 2] >> (count % 2 == 0 ? 4 : 0) & 15;
    shares[count++] = {static_cast<std::uint16_t>(ends[nibble] - frequencies[nibble]),
                       static_cast<std::uint16_t>(frequencies[nibble])};
    return nibble;
  };
  model.code(record, length);
  std::uint16_t* first = packed_end();
  std::uint32_t state = 1 << 16;
  const auto write = [&] {
    *--first = static_cast<std::uint16_t>(state);
    state >>= 16;
  };
  while (count > 0) {
    const auto [start, frequency] = shares[--count];
    if (state >> (32 - frequency_bits) >= frequency) write();
    state = (state / frequency << frequency_bits) + state % frequency + start;
  }
  write();
  write();
  return first;
}
