#include "transform/convolve.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "transform/fft_product/convolve_fft.hpp"
#include "transform/ntt/ntt_tables.hpp"

namespace seminum {
namespace transform {

void convolve_by_transform(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b,
                           const WordModulus& modulus) {
  if (a.size() < b.size()) std::swap(a, b);
  // Drop the terms that cannot reach the slice.
  const std::size_t end = begin + slice.size();
  const std::size_t skipped = std::min(a.size(), begin + 1 > b.size() ? begin + 1 - b.size() : 0);
  a = a.subspan(skipped, std::min(a.size(), end) - std::min(skipped, end));
  b = b.first(std::min(b.size(), end));
  begin -= skipped;
  const std::size_t terms = a.empty() || b.empty() || modulus.value() == 1 ? 0 : a.size() + b.size() - 1;
  const std::size_t present = std::min(slice.size(), terms > begin ? terms - begin : 0);
  std::fill(slice.data() + present, slice.data() + slice.size(), 0);
  if (present == 0) return;
  slice = slice.first(present);

  // Overlap-save: a long factor times a short one goes in blocks, each one transform of a few times the short
  // length.
  const std::size_t block =
      Shape::at_least(tuning::convolve_block_ratio * b.size() + tuning::convolve_block_extra).length() -
      b.size() + 1;
  if (present > 2 * block) {
    for (std::size_t start = 0; start < present; start += block) {
      convolve_by_transform(slice.subspan(start, std::min(block, present - start)), begin + start, a, b,
                            modulus);
    }
    return;
  }
  const Shape shape = Shape::at_least(std::max(begin + present, terms - begin));
  // The FFT is faster than one NTT when the residues need no cutting, and than three when two pieces do.
  const unsigned pieces = expected_pieces(a.size(), b.size(), shape, modulus.value());
  NttTables* tables = pieces > 1 ? NttTables::find(modulus, shape) : nullptr;
  if (tables != nullptr) return convolve_ntt(slice, begin, a, b, shape, *tables);
  if (pieces > 2 && shape.length() >= tuning::convolve_three_primes &&
      shape.levels <= most_three_prime_levels) {
    return convolve_three_primes(slice, begin, a, b, shape, modulus);
  }
  convolve_fft(slice, begin, a, b, shape, modulus.value());
}

void convolve_slice(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b,
                    const WordModulus& modulus) {
  const bool is_short =
      slice.size() < tuning::convolve_transform ||
      !tuning::reaches(a.size(), b.size(), tuning::convolve_transform, tuning::convolve_transform_lopsided);
  (is_short ? convolve_classical : convolve_by_transform)(slice, begin, a, b, modulus);
}

}  // namespace transform

std::vector<std::uint32_t> convolve(std::span<const std::uint32_t> a, std::span<const std::uint32_t> b,
                                    const WordModulus& modulus) {
  if (a.empty() || b.empty()) return {};
  require_terms(std::uint64_t{a.size()} + b.size() - 1);
  std::vector<std::uint32_t> copies[2];
  const auto reduced = [&](transform::Words values, std::vector<std::uint32_t>& copy) -> transform::Words {
    if (transform::all_below(values, modulus.value())) return values;
    copy.assign(values.begin(), values.end());
    for (std::uint32_t& value : copy) value = modulus.reduce(value);
    return copy;
  };
  std::vector<std::uint32_t> product(a.size() + b.size() - 1);
  transform::convolve_slice(product, 0, reduced(a, copies[0]), reduced(b, copies[1]), modulus);
  return product;
}

}  // namespace seminum
