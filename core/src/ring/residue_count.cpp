#include "ring/residue_count.hpp"

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"

namespace seminum {

void require_residue_count(std::size_t count, const Integer& modulus) {
  if (std::uint64_t{count} * modulus.bit_length() <= limits::modular_bits) return;
  fail(ErrorCode::limit_exceeded, "{} residues modulo {} are past the limit of {} bits in all",
       {count, modulus, limits::modular_bits});
}

}  // namespace seminum
