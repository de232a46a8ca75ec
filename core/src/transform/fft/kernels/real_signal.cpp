#include "transform/fft/real_signal.hpp"

#include <algorithm>

namespace seminum::transform {
namespace {

SEMINUM_INLINE ComplexPair swapped_lanes(ComplexPair pair) {
  return {__builtin_shufflevector(pair.re, pair.re, 1, 0), __builtin_shufflevector(pair.im, pair.im, 1, 0)};
}

}  // namespace

void separate_even_and_odd(SplitComplex<double> halves, const double* signal, std::size_t half) {
#pragma GCC unroll 1
  for (std::size_t next = 0; next < half; next += 2) {
    // The last two of an odd number overlap the two before.
    const std::size_t index = std::min(next, half - 2);
    const auto first = simd::load<simd::F64x2>(signal + 2 * index);
    const auto second = simd::load<simd::F64x2>(signal + 2 * index + 2);
    halves.set_pair(
        index, {__builtin_shufflevector(first, second, 0, 2), __builtin_shufflevector(first, second, 1, 3)});
  }
}

// With Z the transform of the halves, the even terms have E = (Z[k] + conj Z[h - k]) / 2 and the odd ones
// O = (Z[k] - conj Z[h - k]) / 2i. Then X[k] and X[h + k] are E + w^k O and E - w^k O, and X[2h - k] = conj
// X[k].
void complete_real_spectrum(SplitComplex<double> values, SplitComplex<double> roots, std::size_t half,
                            UnitRoots::Root scale) {
  const auto put_twice = [&](std::size_t index, ComplexPair pair) {
    const ComplexPair scaled{pair.re * scale.re, pair.im * scale.im};
    values.set_pair(index, scaled);
    values.set_pair(2 * half - index - 1, swapped_lanes({scaled.re, -scaled.im}));
  };
  const auto complete = [&](std::size_t index, ComplexPair low, ComplexPair high) {
    const ComplexPair mirrored = swapped_lanes(high * 0.5);
    const ComplexPair own = low * 0.5;
    const ComplexPair even{own.re + mirrored.re, own.im - mirrored.im};
    const ComplexPair odd = ComplexPair{own.im + mirrored.im, mirrored.re - own.re} * roots.pair(index);
    put_twice(index, even + odd);
    put_twice(half + index, even - odd);
  };
  // The middle pair may overlap its neighbour and its own mirror image, so it is read before any is written.
  const std::size_t middle = half / 2 - 1;
  const ComplexPair middle_low = values.pair(middle);
  const ComplexPair middle_high = values.pair(half - middle - 1);
#pragma GCC unroll 1
  for (std::size_t index = 1; index < middle; index += 2)
    complete(index, values.pair(index), values.pair(half - index - 1));
  complete(middle, middle_low, middle_high);
  const double even_sum = values.re[0];
  const double odd_sum = values.im[0];
  values.re[0] = (even_sum + odd_sum) * scale.re;
  values.re[half] = (even_sum - odd_sum) * scale.re;
  values.im[0] = 0;
  values.im[half] = 0;
}

}  // namespace seminum::transform
