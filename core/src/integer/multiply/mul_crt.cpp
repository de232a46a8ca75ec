#include "integer/multiply/mul_crt.hpp"

#include "integer/crt/word_primes.hpp"

namespace seminum {

std::vector<std::uint32_t> product_residues(const WordBasis& basis, const Integer& a, const Integer& b,
                                            Observer<ResidueProduct> observer) {
  std::vector<std::uint32_t> residues(basis.size());
  std::vector<std::uint32_t> factors(basis.size());
  basis.reduce(a, residues.data());
  basis.reduce(b, factors.data());
  for (std::size_t index = 0; index < basis.size(); ++index) {
    const WordModulus& prime = basis.modulus(index);
    const std::uint32_t product = prime.mul(residues[index], factors[index]);
    observer({static_cast<std::uint32_t>(prime.value()), residues[index], factors[index], product});
    residues[index] = product;
  }
  return residues;
}

Integer mul_crt(const Integer& a, const Integer& b) {
  // One more bit holds the sign.
  const auto bits = static_cast<double>(a.bit_length() + b.bit_length() + 1);
  const WordBasis basis(word_primes_below(WordModulus::largest, bits));
  return basis.reconstruct_signed(product_residues(basis, a, b).data());
}

}  // namespace seminum
