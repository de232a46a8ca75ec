#pragma once

#include <cstddef>
#include <cstdint>

/// Arguments and results cross as one message in wasm memory: a run of values, each a header and a payload
/// padded to eight bytes. src/boundary/wire.ts is the other side.
namespace seminum::bindings {

enum class Tag : std::uint32_t {
  null,
  boolean,         // `count` is the value
  small,           // `count` is the value, signed
  number,          // a double
  positive_words,  // `count` 64-bit words of magnitude, least significant first
  negative_words,
  positive_hex,  // `count` digits of magnitude
  negative_hex,
  rational,  // the numerator and the denominator follow
  text,      // `count` bytes of UTF-8
  list,      // `count` values follow
  bytes,
  words,  // `count` 32-bit words
  doubles,
  residues,    // `count` 64-bit words, each an integer of its own
  record,      // `count` is the address of the names of its fields, whose values follow
  entries,     // `count` pairs of a name and a value follow
  failure,     // a record follows
  end,         // of the arguments
  describe,    // in place of the arguments: asks for the parameters' names
  wide_words,  // `count` 64-bit words
};

struct Header {
  Tag tag;
  std::uint32_t count;
};

constexpr std::size_t padded(std::size_t bytes) {
  return (bytes + 7) & ~std::size_t{7};
}

std::uint8_t* message_buffer();
/// Makes room for `more` bytes after the first `used`, which are kept. Throws std::bad_alloc.
void reserve_message(std::size_t used, std::size_t more);
/// Returns to the small fixed buffer.
void release_message();

}  // namespace seminum::bindings
