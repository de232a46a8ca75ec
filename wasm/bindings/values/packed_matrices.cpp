#include "values/packed_matrices.hpp"

#include <cstring>

#include "integer/limbs.hpp"

namespace seminum::bindings {
namespace {

/// Below this, a typed array costs JavaScript more than a value for each entry does.
constexpr std::size_t fewest_packed_entries = 64;

}  // namespace

matrix::PackedMatrix take_packed_matrix(Arguments& in, const matrix::PackedRing& ring) {
  if (in.peek() != Tag::bytes) return {take_operand(in, ring.residues).numerators, ring.width};
  const auto* words = reinterpret_cast<const Limb*>(in.take_bytes().data());
  matrix::PackedMatrix a(words[0], words[1], ring.width);
  const std::size_t count = a.rows * a.stride;
  std::memcpy(a.data, words + 2, count * sizeof(Limb));
  const std::uint64_t modulus = ring.modulus().to_uint64();
  for (std::size_t place = 0; a.width != 0 && place < count; place += 2) {
    const std::uint64_t word = limbs::load_pair(a.data + place);
    if (word > modulus - 1) simd::store(a.data + place, word % modulus);
  }
  return a;
}

void write(Reply& out, const matrix::PackedMatrix& a) {
  if (a.rows * a.columns < fewest_packed_entries) {
    out.put_list(a.rows);
    for (std::size_t row = 0; row < a.rows; ++row) {
      out.put_list(a.columns);
      for (std::size_t column = 0; column < a.columns; ++column) out(a.get(row, column));
    }
    return;
  }
  const std::size_t count = a.rows * a.stride;
  auto* words = reinterpret_cast<Limb*>(out.put(Tag::words, count + 2, (count + 2) * sizeof(Limb)));
  words[0] = a.rows;
  words[1] = a.columns;
  std::memcpy(words + 2, a.data, count * sizeof(Limb));
}

}  // namespace seminum::bindings
