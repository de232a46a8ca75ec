#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "base/buffer.hpp"
#include "base/simd.hpp"
#include "seminum/base/observer.hpp"
#include "transform/complex_pair.hpp"
#include "transform/split_tree.hpp"

namespace seminum::transform {

/// s, s^2 and s^3 for the block that splits x^4m - s^4 in four.
struct FftTwiddles {
  ComplexPair powers[3];
};

/// The twiddles of the 2^depth blocks that lie `depth` splits below the first. Cached for each thread.
const FftTwiddles* fft_twiddles(unsigned depth);

/// Drops the tables that are too large to keep.
void trim_fft_twiddles();

/// An integer polynomial modulo x^length + 1, on its way through a convolution in doubles: load the factors,
/// set the products, read. Its upper half is folded onto the lower as the imaginary part, which leaves a
/// complex polynomial modulo x^(length / 2) - i.
class Spectrum {
 public:
  static constexpr std::size_t most_products = 4;
  /// The most terms that a Source or a Sink gets at once, and the most runs.
  static constexpr std::size_t most_terms = 1024;
  static constexpr std::size_t most_runs = 16;
  /// Adding this rounds a double below 2^51 to an integer, which then stands in the low bits.
  static constexpr double rounding_offset = 0x1.8p52;

  /// Writes terms [begin, end) to the array. `begin` is a multiple of eight, and there is room up to the next
  /// one.
  using Source = Observer<std::int32_t*, std::size_t, std::size_t>;
  /// Takes terms [begin, end), each plus rounding_offset. Both are multiples of eight.
  using Sink = Observer<const double*, std::size_t, std::size_t>;
  using Factors = std::array<Spectrum*, 2>;

  explicit Spectrum(Shape shape);
  Spectrum(Spectrum&&) noexcept = default;
  ~Spectrum();

  [[nodiscard]] std::size_t length() const { return shape_.length(); }
  /// `read` gives the terms of each run of this length in order, and the runs take turns.
  [[nodiscard]] std::size_t run_length() const {
    return is_one_batch() ? length() : top_blocks().size(shape_);
  }

  /// Loads `count` terms and returns their Euclidean norm.
  double load(std::size_t count, Source source);
  /// Becomes the sum of the products; it may itself be a factor of the first. Each block is transformed,
  /// multiplied and transformed back while it is in the cache. The other factors can be used again.
  void set_products(std::span<const Factors> products);
  void set_product(Spectrum& a, Spectrum& b) {
    const Factors factors{&a, &b};
    set_products({&factors, 1});
  }
  /// Gives every term of the product, once.
  void read(Sink sink);

  static std::int64_t to_integer(double offset_term) {
    return simd::as<std::int64_t>(offset_term) - simd::as<std::int64_t>(rounding_offset);
  }

 private:
  /// In points.
  static constexpr std::size_t batch = most_terms / 4;

  [[nodiscard]] bool is_one_batch() const { return shape_.points() <= batch; }
  /// What the top stage leaves. Its radix is 2 or 4, so that every other stage has radix 4.
  [[nodiscard]] Blocks top_blocks() const { return Blocks{0, 0, 1}.below(2 - shape_.levels % 2); }
  /// Butterflies [start, start + width) of the top stage.
  void split_top(std::size_t start, std::size_t width);
  void join_top(std::size_t start, std::size_t width);
  void multiply_leaves(std::span<const Factors> products, Blocks leaves);

  Shape shape_;
  Buffer<ComplexPair> points_;
  bool is_transformed_ = false;
};

/// A proven bound on the error of each term of a sum of at most four products, over the sum of |a| |b|.
double relative_error_bound(Shape shape);

/// Whether every term is sure to round to the true integer, given the sum of |a| |b| over the products.
bool rounds_exactly(Shape shape, double norm_product);

}  // namespace seminum::transform
