#include "transform/fft_product/convolve_fft.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <vector>

#include "base/fail.hpp"

namespace seminum::transform {
namespace {

unsigned piece_width(std::uint64_t modulus, unsigned pieces) {
  return (static_cast<unsigned>(std::bit_width(modulus - 1)) + pieces - 1) / pieces;
}

struct Pieces {
  std::vector<Spectrum> spectra;
  std::vector<double> norms;
};

Pieces load_pieces(Words residues, Shape shape, std::uint64_t modulus, unsigned count) {
  Pieces pieces;
  for (unsigned piece = 0; piece < count; ++piece) {
    Spectrum& spectrum = pieces.spectra.emplace_back(shape);
    pieces.norms.push_back(
        spectrum.load(residues.size(), [&](std::int32_t* target, std::size_t begin, std::size_t end) {
          cut_piece(target, residues.subspan(begin, end - begin), modulus, piece_width(modulus, count), piece,
                    piece + 1 == count);
        }));
  }
  return pieces;
}

/// Fails when the pieces turn out too large for the error bound.
bool try_in_pieces(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b, Shape shape,
                   std::uint64_t modulus, unsigned count) {
  const bool squaring = a.data() == b.data() && a.size() == b.size();
  Pieces first = load_pieces(a, shape, modulus, count);
  Pieces other = squaring ? Pieces() : load_pieces(b, shape, modulus, count);
  Pieces& second = squaring ? first : other;
  if (count > 1) first.spectra.emplace_back(shape);
  Spectrum& sum = first.spectra.back();
  std::memset(slice.data(), 0, slice.size_bytes());
  for (unsigned degree = 2 * count - 1; degree-- > 0;) {
    const unsigned lowest = degree < count ? 0 : degree - count + 1;
    Spectrum::Factors products[Spectrum::most_products];
    std::size_t product_count = 0;
    double norm_product = 0;
    for (unsigned piece = lowest; piece <= degree - lowest; ++piece) {
      norm_product += first.norms[piece] * second.norms[degree - piece];
      products[product_count++] = {&first.spectra[piece], &second.spectra[degree - piece]};
    }
    if (!rounds_exactly(shape, norm_product)) return false;
    sum.set_products({products, product_count});
    sum.read([&](const double* terms, std::size_t from, std::size_t to) {
      const std::size_t start = std::max(from, begin);
      const std::size_t end = std::min(to, begin + slice.size());
      if (start < end) {
        fold_piece(slice.subspan(start - begin, end - start), terms + (start - from), modulus,
                   piece_width(modulus, count), degree == 0);
      }
    });
  }
  return true;
}

}  // namespace

unsigned expected_pieces(std::size_t a_size, std::size_t b_size, Shape shape, std::uint64_t modulus) {
  const double terms = std::sqrt(static_cast<double>(a_size) * static_cast<double>(b_size));
  for (unsigned pieces = 1; pieces < most_pieces; ++pieces) {
    const auto range =
        static_cast<double>(std::min(modulus, std::uint64_t{1} << piece_width(modulus, pieces)));
    // Values spread evenly over a range have a mean square of a twelfth of its square; an eleventh leaves a
    // margin.
    if (rounds_exactly(shape, pieces * terms * range * range / 11)) return pieces;
  }
  return most_pieces;
}

void convolve_fft(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b, Shape shape,
                  std::uint64_t modulus) {
  for (unsigned pieces = expected_pieces(a.size(), b.size(), shape, modulus); pieces <= most_pieces;
       ++pieces) {
    if (try_in_pieces(slice, begin, a, b, shape, modulus, pieces)) return;
  }
  fail(ErrorCode::limit_exceeded, "the product is too long to be rounded exactly");
}

}  // namespace seminum::transform
