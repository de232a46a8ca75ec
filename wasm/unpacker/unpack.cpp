// A wasm program of its own, which unpacks the inlined engine in half the time that cold JavaScript takes.
//
// Browsers cannot inflate synchronously, and gzip, with its 32 kB window and one table for all bytes, does
// poorly on wasm. So the format is LZ77 over the whole file, with Huffman tables that the preceding byte
// chooses. wasm/scripts/package/compress writes it.
//
// A symbol below 256 is a byte. A higher one is the bucket of a copy's length; the bucket of its distance
// follows, from one of the first tables. A distance of 0 repeats the last. Buckets below 8 are the number
// itself; the others give its three leading bits, and the rest follow plainly.

#include <emscripten.h>

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace {

constexpr unsigned most_code_bits = 12;
constexpr unsigned first_length_symbol = 256;
constexpr unsigned symbols = first_length_symbol + 28;
constexpr unsigned distance_tables = 4;
constexpr unsigned tables = distance_tables + 16;
constexpr unsigned least_length = 2;

struct Packed {
  /// For each byte, the table of the symbol after it.
  std::uint8_t table_after[256];
  /// The lengths of the canonical codes, two a byte, the low half first.
  std::uint8_t code_lengths[tables][symbols / 2];
  // The bits follow, lowest first.
};

/// By table and the next most_code_bits bits: 16 times the symbol, plus the length of its code.
std::uint16_t entries[tables][1 << most_code_bits];

/// A code's highest bit comes first, so it is counted up in reverse.
void fill_entries(std::uint16_t* table, const std::uint8_t* code_lengths) {
  unsigned code = 0;
  for (unsigned length = 1; length <= most_code_bits; ++length) {
    for (unsigned symbol = 0; symbol < symbols; ++symbol) {
      if ((code_lengths[symbol / 2] >> symbol % 2 * 4) % 16 != length) continue;
      for (unsigned index = code; index < 1 << most_code_bits; index += 1 << length)
        table[index] = 16 * symbol + length;
      unsigned bit = 1 << (length - 1);
      for (; (code & bit) != 0; bit /= 2) code -= bit;
      code += bit;
    }
  }
}

class BitReader {
 public:
  explicit BitReader(const std::uint8_t* bytes) : bytes_(bytes) {}

  unsigned symbol(unsigned table) {
    const unsigned entry = entries[table][peek() % (1 << most_code_bits)];
    offset_ += entry % 16;
    return entry / 16;
  }

  unsigned number(unsigned bucket) {
    if (bucket < 8) return bucket;
    const unsigned extra_bits = bucket / 4 - 1;
    const unsigned low = peek() % (1 << extra_bits);
    offset_ += extra_bits;
    return (4 + bucket % 4) << extra_bits | low;
  }

 private:
  /// At least 25 of the bits are real.
  [[nodiscard]] std::uint32_t peek() const {
    std::uint32_t word = 0;
    std::memcpy(&word, bytes_ + offset_ / 8, sizeof word);
    return word >> offset_ % 8;
  }

  const std::uint8_t* bytes_;
  unsigned offset_ = 0;
};

struct Place {
  BitReader bits;
  std::uint8_t* output;
  std::size_t distance;
};

/// Goes on at least as far as `end`.
[[gnu::noinline]] Place unpack_from(Place place, const std::uint8_t* end, const std::uint8_t* table_after) {
  auto [bits, output, distance] = place;
  while (output < end) {
    const unsigned symbol = bits.symbol(table_after[output[-1]]);
    if (symbol < first_length_symbol) {
      *output++ = symbol;
      continue;
    }
    const unsigned surplus = bits.number(symbol - first_length_symbol);
    const unsigned written = bits.number(bits.symbol(std::min(surplus, distance_tables - 1)));
    if (written != 0) distance = written;
    // Each step copies a word, of which no more than `distance` bytes are right yet.
    std::uint8_t* const stop = output + least_length + surplus;
    for (; output < stop; output += std::min(distance, sizeof(std::uint64_t)))
      std::memmove(output, output - distance, sizeof(std::uint64_t));
    output = stop;
  }
  return {bits, output, distance};
}

}  // namespace

/// The byte before the output is zero, and the seven after it may be overwritten.
extern "C" EMSCRIPTEN_KEEPALIVE void unpack(const Packed* packed, std::uint8_t* output, std::size_t size) {
  for (unsigned table = 0; table < tables; ++table) fill_entries(entries[table], packed->code_lengths[table]);
  // An engine switches to optimized code only when a function is entered, so the work is cut into many calls.
  constexpr std::size_t step = 4096;
  const std::uint8_t* const end = output + size;
  for (Place place{BitReader(reinterpret_cast<const std::uint8_t*>(packed + 1)), output, 0};
       place.output < end;)
    place = unpack_from(place, std::min<const std::uint8_t*>(place.output + step, end), packed->table_after);
}
