#pragma once

#include <bit>
#include <cstdint>

#include "base/buffer.hpp"
#include "base/simd.hpp"
#include "seminum/base/observer.hpp"
#include "transform/complex_pair.hpp"
#include "transform/shape.hpp"

namespace seminum::transform {

/// s, s^2 and s^3 for the block that splits x^4m - s^4 in four.
struct FftTwiddles {
  ComplexPair powers[3];
};

/// The twiddles of the 2^depth blocks that lie `depth` splits below the first. Cached for each thread.
const FftTwiddles* fft_twiddles(unsigned depth);

/// Drops the tables that are too large to keep.
void trim_fft_twiddles();

/// An integer polynomial modulo x^length + 1, on its way through a convolution in doubles: load, forward,
/// multiply, inverse, then read by tiles. Its upper half is folded onto the lower as the imaginary part,
/// which leaves a complex polynomial modulo x^(length / 2) - i.
class Spectrum {
 public:
  static constexpr std::size_t tile_size = 8;
  /// Adding this rounds a double below 2^51 to an integer, which then stands in the low bits.
  static constexpr double rounding_offset = 0x1.8p52;

  /// Writes terms [begin, end) to the array. `begin` is a multiple of eight, and there is room up to the next
  /// one.
  using Source = Observer<std::int32_t*, std::size_t, std::size_t>;

  explicit Spectrum(Shape shape);
  Spectrum(Spectrum&&) noexcept = default;
  ~Spectrum();

  [[nodiscard]] std::size_t length() const { return shape_.length(); }

  /// Loads `count` terms and returns their Euclidean norm.
  double load(std::size_t count, Source source);
  void forward();
  /// Either factor may be this spectrum.
  void set_product(const Spectrum& a, const Spectrum& b) { multiply(a, b, false); }
  void add_product(const Spectrum& a, const Spectrum& b) { multiply(a, b, true); }
  void inverse();

  /// After `inverse`: terms 8 index to 8 index + 7, each plus rounding_offset.
  [[nodiscard]] const double* tile(std::size_t index) const {
    const std::size_t per_quarter = shape_.points() / tile_size;
    const std::size_t quarter = index / per_quarter;
    return reinterpret_cast<const double*>(points_.data()) +
           (4 * (index - quarter * per_quarter) + quarter) * tile_size;
  }

  static std::int64_t to_integer(double offset_term) {
    return simd::as<std::int64_t>(offset_term) - simd::as<std::int64_t>(rounding_offset);
  }

 private:
  void multiply(const Spectrum& a, const Spectrum& b, bool accumulate);
  void unfold();

  Shape shape_;
  Buffer<ComplexPair> points_;
};

/// A proven bound on the error of each term of a sum of at most four products, over the sum of |a| |b|.
double relative_error_bound(Shape shape);

/// Whether every term is sure to round to the true integer, given the sum of |a| |b| over the products.
bool rounds_exactly(Shape shape, double norm_product);

}  // namespace seminum::transform
