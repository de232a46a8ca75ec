#include "transform/convolve.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "transform/fft_product/convolve_fft.hpp"
#include "transform/ntt/multiprime.hpp"

namespace seminum {
namespace transform {
namespace {

void convolve_wrapped(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b, Shape shape,
                      const WordModulus& modulus) {
  // The FFT is faster than one NTT when the residues need no cutting, and than three when two pieces do.
  const unsigned pieces = expected_pieces(a.size(), b.size(), shape, modulus.value());
  NttTables* tables = pieces > 1 ? NttTables::find(modulus, shape) : nullptr;
  if (tables != nullptr) return convolve_ntt(slice, begin, a, b, shape, *tables);
  if (pieces > 2 && shape.length() >= tuning::convolve_three_primes &&
      shape.levels <= most_multiprime_levels) {
    return convolve_multiprime(slice, begin, a, b, shape, modulus);
  }
  convolve_fft(slice, begin, a, b, shape, modulus.value());
}

void convolve_wrapped(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, WideWords b,
                      Shape shape, const WideModulus& modulus) {
  convolve_multiprime(slice, begin, a, b, shape, modulus);
}

template <class Word, class Modulus>
void convolve_in_blocks(std::span<Word> slice, std::size_t begin, std::span<const Word> a,
                        std::span<const Word> b, const Modulus& modulus) {
  if (a.size() < b.size()) std::swap(a, b);
  // Drop the terms that cannot reach the slice.
  const std::size_t end = begin + slice.size();
  const std::size_t skipped = std::min(a.size(), begin + 1 > b.size() ? begin + 1 - b.size() : 0);
  a = a.subspan(skipped, std::min(a.size(), end) - std::min(skipped, end));
  b = b.first(std::min(b.size(), end));
  begin -= skipped;
  const std::size_t terms = a.empty() || b.empty() ? 0 : a.size() + b.size() - 1;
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
      convolve_in_blocks(slice.subspan(start, std::min(block, present - start)), begin + start, a, b,
                         modulus);
    }
    return;
  }
  const Shape shape = Shape::at_least(std::max(begin + present, terms - begin));
  convolve_wrapped(slice, begin, a, b, shape, modulus);
}

template <class Word>
void reduce_wide_words(Word* residues, WideWords values, const WideModulus modulus) {
  for (const std::uint64_t value : values) *residues++ = static_cast<Word>(modulus.reduce(value));
}

}  // namespace

void convolve_by_transform(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b,
                           const WordModulus& modulus) {
  convolve_in_blocks(slice, begin, modulus.value() == 1 ? Words() : a, b, modulus);
}

void convolve_by_transform(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, WideWords b,
                           const WideModulus& modulus) {
  convolve_in_blocks(slice, begin, a, b, modulus);
}

void convolve_slice(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b,
                    const WordModulus& modulus) {
  const bool is_short =
      slice.size() < tuning::convolve_transform ||
      !tuning::reaches(a.size(), b.size(), tuning::convolve_transform, tuning::convolve_transform_lopsided);
  if (is_short) return convolve_classical(slice, begin, a, b, modulus);
  convolve_by_transform(slice, begin, a, b, modulus);
}

void convolve_slice(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, WideWords b,
                    const WideModulus& modulus) {
  const bool is_short = slice.size() < tuning::wide_convolve_transform ||
                        !tuning::reaches(a.size(), b.size(), tuning::wide_convolve_transform,
                                         tuning::wide_convolve_transform_lopsided);
  if (is_short) return convolve_classical(slice, begin, a, b, modulus);
  convolve_by_transform(slice, begin, a, b, modulus);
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

std::vector<std::uint64_t> convolve(std::span<const std::uint64_t> a, std::span<const std::uint64_t> b,
                                    const WideModulus& modulus) {
  if (a.empty() || b.empty()) return {};
  require_terms(std::uint64_t{a.size()} + b.size() - 1);
  std::vector<std::uint64_t> product(a.size() + b.size() - 1);
  if (modulus.largest_residue() < WordModulus::largest) {
    const Buffer<std::uint32_t> words(2 * product.size() + 1);
    std::uint32_t* const terms = words.data() + a.size() + b.size();
    transform::reduce_wide_words(words.data(), a, modulus);
    transform::reduce_wide_words(words.data() + a.size(), b, modulus);
    transform::convolve_slice({terms, product.size()}, 0, {words.data(), a.size()},
                              {words.data() + a.size(), b.size()}, WordModulus(modulus.wrapped()));
    std::copy_n(terms, product.size(), product.data());
    return product;
  }
  const Buffer<std::uint64_t> words(a.size() + b.size());
  transform::reduce_wide_words(words.data(), a, modulus);
  transform::reduce_wide_words(words.data() + a.size(), b, modulus);
  transform::convolve_slice(product, 0, {words.data(), a.size()}, {words.data() + a.size(), b.size()},
                            modulus);
  return product;
}

}  // namespace seminum
