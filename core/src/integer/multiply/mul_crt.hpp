#pragma once

#include "integer/crt/word_basis.hpp"

namespace seminum {

struct ResidueProduct {
  std::uint32_t prime;
  std::uint32_t a;
  std::uint32_t b;
  std::uint32_t product;
};

/// The residues of a b, each from those of a and b.
std::vector<std::uint32_t> product_residues(const WordBasis& basis, const Integer& a, const Integer& b,
                                            Observer<ResidueProduct> observer = {});

/// a b from its residues modulo enough word-size primes.
Integer mul_crt(const Integer& a, const Integer& b);

}  // namespace seminum
