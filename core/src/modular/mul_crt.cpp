#include "modular/mul_crt.hpp"

#include "modular/word_basis.hpp"

namespace seminum {

Integer mul_crt(const Integer& a, const Integer& b, std::span<const std::uint32_t> primes,
                Observer<ResidueProduct> observer) {
  const WordBasis basis(primes);
  std::vector<std::uint32_t> residues(2 * primes.size());
  basis.reduce(abs(a), residues.data(), 2);
  basis.reduce(abs(b), residues.data() + 1, 2);
  for (std::size_t index = 0; index < primes.size(); ++index) {
    std::uint32_t* pair = &residues[2 * index];
    const std::uint32_t product = basis.modulus(index).mul(pair[0], pair[1]);
    observer({primes[index], pair[0], pair[1], product});
    pair[0] = product;
  }
  Integer product = basis.reconstruct(residues.data(), 2);
  if (a.is_negative() != b.is_negative()) product.negate();
  return product;
}

}  // namespace seminum
