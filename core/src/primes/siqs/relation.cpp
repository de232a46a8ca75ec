#include "primes/siqs/relation.hpp"

#include <cstring>

namespace seminum::primes {

Relation::Relation(std::uint32_t* words, std::span<const Limb> y, std::uint32_t first_large,
                   std::uint32_t second_large, std::span<const std::uint32_t> indices)
    : words_(words) {
  std::memcpy(words + header_words, y.data(), y.size_bytes());
  auto* bytes = reinterpret_cast<std::uint8_t*>(words);
  std::size_t size = 4 * (header_words + y.size());
  for (std::uint32_t index : indices) {
    for (; index >= 128; index >>= 7) bytes[size++] = static_cast<std::uint8_t>(index | 128);
    bytes[size++] = static_cast<std::uint8_t>(index);
  }
  words[0] = static_cast<std::uint32_t>((size + 3) / 4 | y.size() << 8 | indices.size() << 16);
  words[1] = first_large;
  words[2] = second_large;
}

std::span<const std::uint32_t> Relation::indices(std::uint32_t* room) const {
  const auto* byte = reinterpret_cast<const std::uint8_t*>(y().data() + y().size());
  const std::size_t count = words_[0] >> 16;
  for (std::size_t factor = 0; factor < count; ++factor) {
    std::uint32_t index = *byte & 127;
    for (unsigned shift = 7; *byte++ >= 128; shift += 7) index |= (*byte & 127U) << shift;
    room[factor] = index;
  }
  return {room, count};
}

}  // namespace seminum::primes
