#include "transform/ntt/fixed_factor.hpp"

#include <algorithm>

#include "transform/fft_product/convolve_fft.hpp"
#include "transform/ntt/multiprime.hpp"

namespace seminum::transform {

FixedFactor::FixedFactor(Words factor, std::size_t length, const WordModulus& modulus)
    : modulus_(modulus), shape_(Shape::at_least(std::max(length, factor.size()))) {
  if (NttTables* tables = NttTables::find(modulus_, shape_)) {
    points_ = Buffer<simd::U32x4>(shape_.points());
    transform_factor(points_.data(), factor, shape_, *tables);
  } else {
    terms_.resize(factor.size());
    std::copy(factor.begin(), factor.end(), terms_.data());
  }
}

void FixedFactor::multiply(std::span<std::uint32_t> slice, std::size_t begin, Words other) const {
  if (!is_cyclic()) return convolve_fft(slice, begin, other, terms_, shape_, modulus_.value());
  convolve_ntt(slice, begin, other, points_.data(), shape_, *NttTables::find(modulus_, shape_));
}

WideFixedFactor::WideFixedFactor(WideWords factor, std::size_t length, const WideModulus& modulus)
    : modulus_(modulus),
      shape_(Shape::at_least(std::max(length, factor.size()))),
      size_(factor.size()),
      points_(transform_multiprime(factor, shape_, modulus)) {}

void WideFixedFactor::multiply(std::span<std::uint64_t> slice, std::size_t begin, WideWords other) const {
  convolve_multiprime(slice, begin, other, points_.data(), size_, shape_, modulus_);
}

}  // namespace seminum::transform
