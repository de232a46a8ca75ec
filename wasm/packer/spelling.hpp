#pragma once

#include <cstdint>

namespace seminum::packer {

/// A number spelt in one to six nibbles, from the top of 32 bits. The first says how many follow.
using Word = std::uint32_t;

/// These stand for a value that has not come before. The words that give it follow.
inline constexpr Word fresh = 15U << 28;
inline constexpr Word fresh_import = 14U << 28;

/// How the numbers of one kind are spelt, by the first nibble. scripts/pack/spelling.mjs has the same tables.
struct Spelling {
  /// The value is `base + (the other nibbles << shift)`.
  struct {
    std::uint8_t nibbles;
    std::uint8_t shift;
    std::int16_t base;
  } ranges[16];

  [[nodiscard]] std::int32_t value_of(Word word) const {
    const auto [nibbles, shift, base] = ranges[word >> 28];
    return base + static_cast<std::int32_t>((word & ~fresh) >> (28 - 4 * nibbles) << shift);
  }

  [[nodiscard, gnu::noinline]] Word word_of(std::int32_t value) const {
    for (std::uint32_t first = 0;; ++first) {
      const auto [nibbles, shift, base] = ranges[first];
      const Word word =
          first << 28 | (static_cast<Word>(value - base) >> shift << (28 - 4 * nibbles) & ~fresh);
      if (first == 15 || value_of(word) == value) return word;
    }
  }
};

// clang-format off
inline constexpr Spelling counts = {{
    {0, 0, 0}, {0, 0, 1}, {0, 0, 2}, {0, 0, 3}, {0, 0, 4}, {0, 0, 5}, {0, 0, 6}, {0, 0, 7}, {0, 0, 8}, {0, 0, 9},
    {0, 0, 10}, {0, 0, 11}, {1, 0, 12}, {2, 0, 28}, {5, 0, 0}}};

/// Most are offsets into a frame or an object.
inline constexpr Spelling constants = {{
    {0, 0, 0}, {0, 0, 1}, {0, 0, 2}, {0, 0, 4}, {0, 0, 8}, {0, 0, 12}, {0, 0, 16}, {0, 0, -1}, {1, 3, 24},
    {1, 3, 20}, {2, 2, 148}, {2, 0, 0}, {2, 0, -256}, {3, 0, 0}, {5, 0, 0}}};

inline constexpr Spelling callees = {{
    {2, 0, 0}, {2, 0, 256}, {2, 0, 512}, {2, 0, 768}, {2, 0, 1024}, {2, 0, 1280}, {2, 0, 1536}, {2, 0, 1792},
    {2, 0, 2048}, {2, 0, 2304}, {2, 0, 2560}, {2, 0, 2816}, {3, 0, 3072}, {4, 0, 0}}};

/// Only the lengths, since a byte is the top of its word.
inline constexpr Spelling bytes = {{
    {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0},
    {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}}};
// clang-format on

}  // namespace seminum::packer
