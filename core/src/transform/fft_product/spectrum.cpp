#include "transform/fft_product/spectrum.hpp"

#include "base/per_thread.hpp"
#include "base/strict_floating_point.hpp"
#include "transform/unit_root.hpp"

namespace seminum::transform {
namespace {

constexpr unsigned deepest_level = 28;

Buffer<FftTwiddles>* twiddle_cache() {
  SEMINUM_PER_THREAD Buffer<FftTwiddles> by_depth[deepest_level + 1];
  return by_depth;
}

Buffer<FftTwiddles> make_twiddles(unsigned depth) {
  const std::uint64_t order = std::uint64_t{32} << depth;
  const UnitRoots roots(order);
  Buffer<FftTwiddles> table(std::size_t{1} << depth);
  for (std::uint32_t block = 0; block < table.size(); ++block) {
    // The lanes start at an eighth and five eighths of a turn; a split halves the angle, and its second
    // factor adds half a turn.
    const std::uint64_t exponent = 1 + 8 * std::uint64_t{reverse_bits(block, depth)};
    for (std::uint64_t power = 1; power <= 3; ++power) {
      const UnitRoots::Root first = roots.power(power * exponent);
      const UnitRoots::Root second = roots.power(power * (exponent + 4));
      table[block].powers[power - 1] = {simd::F64x2{first.re, second.re}, simd::F64x2{first.im, second.im}};
    }
  }
  return table;
}

}  // namespace

const FftTwiddles* fft_twiddles(unsigned depth) {
  Buffer<FftTwiddles>& table = twiddle_cache()[depth];
  if (table.size() == 0) table = make_twiddles(depth);
  return table.data();
}

void trim_fft_twiddles() {
  for (unsigned depth = deepest_cached_level + 1; depth <= deepest_level; ++depth)
    twiddle_cache()[depth] = {};
}

Spectrum::Spectrum(Shape shape) : shape_(shape), points_(shape.points()) {}

Spectrum::~Spectrum() {
  if (points_.size() != 0 && shape_.levels > deepest_cached_level + 2) trim_fft_twiddles();
}

// The argument is Percival's (Math. Comp. 72, 2003), with radix-4 stages and direct leaves. Let u = 2^-53.
//
// A complex product is off by at most sqrt(5) u of its size (Brent, Percival and Zimmermann), a twiddle by
// UnitRoots::error, a sum by u. A stage passes each value through one twiddle and one sum a level; d adds
// that up over the stages. Let A and B be the transforms of a and b, with n leaves A_k and B_k.
//
// Forward: a stage is a multiple of a unitary map, so the computed transforms are A + E and B + F with
// |E| <= d |A| and |F| <= d |B|. That bounds the whole vectors only: one leaf may take all of the error.
//
// Leaves: by Cauchy-Schwarz, a term of the product of leaves k is at most |A_k| |B_k|, and is off by at most
// |E_k| |B_k| + |A_k| |F_k| + l |A_k| |B_k|, where l covers its products, its twiddle and its sums.
//
// Back: an output term is the mean of one term from each leaf times roots of unity. Each of these reaches it
// along a single path, on which it is changed by at most d of its size. So the output is off by at most
//
//   (1 / n) sum over k of (|E_k| |B_k| + |A_k| |F_k| + (l + d) |A_k| |B_k|)
//     <= (|E| |B| + |A| |F| + (l + d) |A| |B|) / n      by Cauchy-Schwarz over the leaves
//     <= (3d + l) |A| |B| / n = (3d + l) |a| |b|        by Parseval.
//
// In a sum of up to four products, each is formed as above. Each of the three further sums is off by u of at
// most the sum of the |A_k| |B_k|, which l includes, and the way back changes a term by d of that same sum.
// So the bounds add, even where the products cancel. Nothing above needs the product to be shorter than the
// transform, and a factor that is used again brings the same E.
double relative_error_bound(Shape shape) {
  constexpr double unit = 0x1p-53;
  constexpr double product = 2.2361 * unit;
  constexpr double twiddle = product + UnitRoots::error;
  const unsigned stages = 1 + (shape.levels + 1) / 2;
  const double transform = stages * twiddle + (shape.levels + 1) * unit;
  const double leaf = product + twiddle + (shape.leaf + 3) * unit;
  // The last factor covers the terms of higher order and the rounding of the norms.
  return (3 * transform + leaf) * 1.001;
}

bool rounds_exactly(Shape shape, double norm_product) {
  return relative_error_bound(shape) * norm_product < 0.5;
}

}  // namespace seminum::transform
