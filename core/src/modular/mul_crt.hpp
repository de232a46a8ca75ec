#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

struct ResidueProduct {
  std::uint32_t prime;
  std::uint32_t a;
  std::uint32_t b;
  std::uint32_t product;
};

/// a b from its residues modulo distinct primes whose product exceeds |a b|. The observer is shown those of
/// |a|, |b| and |a b|.
Integer mul_crt(const Integer& a, const Integer& b, std::span<const std::uint32_t> primes,
                Observer<ResidueProduct> observer = {});

}  // namespace seminum
