#pragma once

#include <span>

#include "base/tuning.hpp"
#include "seminum/base/observer.hpp"
#include "transform/complex_pair.hpp"
#include "transform/unit_root.hpp"

namespace seminum::transform {

/// Complex numbers as two arrays.
template <class Double>
struct SplitComplex {
  /// The transform of the other sign is this one between two exchanges of the parts.
  [[nodiscard]] SplitComplex exchanged() const { return {im, re}; }

  /// The numbers at `index` and `index + 1`.
  [[nodiscard]] SEMINUM_INLINE ComplexPair pair(std::size_t index) const {
    return {simd::load<simd::F64x2>(re + index), simd::load<simd::F64x2>(im + index)};
  }
  SEMINUM_INLINE void set_pair(std::size_t index, ComplexPair values) const {
    simd::store(re + index, values.re);
    simd::store(im + index, values.im);
  }

  Double* re;
  Double* im;
};

/// The mixed-radix Cooley-Tukey FFT of negative sign, for a length with only small prime factors. The two
/// SIMD lanes transform the even and the odd terms, which are joined at the end; an odd length uses one lane.
/// Each stage splits a polynomial modulo z^(radix part) - s^radix into its residues modulo z^part - s w, for
/// each radix-th root of unity w.
class MixedRadix {
 public:
  static constexpr std::size_t largest_radix = tuning::fft_largest_radix;

  static bool suits(std::size_t length);
  /// A length no less than this for which the transform is fast.
  static std::size_t fast_length(std::size_t least);

  explicit MixedRadix(std::size_t length);

  [[nodiscard]] std::size_t length() const { return length_; }
  /// The output is multiplied by `scale`, and may be the input. A null part of the input stands for zeros.
  /// `on_overflow` is told, before any output is written, if the sum of the input is not finite.
  void run(SplitComplex<const double> input, SplitComplex<double> output, double scale,
           Observer<> on_overflow = {}) const;
  void run_in_place(SplitComplex<double> values, double scale) const {
    run({values.re, values.im}, values, scale);
  }

 private:
  struct Stage {
    std::size_t radix;
    std::size_t part;
    /// The radix-th roots of unity, then s to s^(radix - 1) for each block.
    const UnitRoots::Root* roots;
  };

  void split(ComplexPair* points, const Stage* stage, std::size_t block) const;
  void join_lanes(const ComplexPair* points, SplitComplex<double> output, double scale) const;

  std::size_t length_;
  std::size_t points_;
  Stage stages_[32] = {};
  Buffer<UnitRoots::Root> roots_;
  /// Where the stages leave each frequency.
  Buffer<std::uint32_t> places_;
  /// The real, then the imaginary, parts of the roots that join the lanes.
  Buffer<double> joining_;
};

/// values[i] *= factors[i].
void multiply_pointwise(SplitComplex<double> values, SplitComplex<double> factors, std::size_t count);

/// Adds factor times each term to its sum.
void add_scaled(double* sums, const double* terms, std::size_t count, double factor);

}  // namespace seminum::transform
