#pragma once

#include "transform/convolve.hpp"
#include "transform/fft_product/spectrum.hpp"

/// Convolution modulo any word by the FFT. Residues are centred on zero and cut into signed pieces of `width`
/// bits, few enough bits for the products of the pieces to round exactly.
namespace seminum::transform {

/// The middle term of a product in n pieces is a sum of n products. Four pieces of 8 bits are exact for any
/// residues, well past limits::terms.
inline constexpr unsigned most_pieces = Spectrum::most_products;

/// Piece `piece` of the residues, counted from the least significant. The last piece takes all that is left.
void cut_piece(std::int32_t* pieces, Words residues, std::uint64_t modulus, unsigned width, unsigned piece,
               bool is_last);

/// One step of Horner's rule on terms read from a Spectrum: sum = sum 2^width + term (mod m). Sums are
/// centred on zero between steps, and in [0, m) after the last.
void fold_piece(std::span<std::uint32_t> sums, const double* terms, std::uint64_t modulus, unsigned width,
                bool is_last);

/// Terms [begin, begin + slice.size()) of the product modulo x^length + 1.
void convolve_fft(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b, Shape shape,
                  std::uint64_t modulus);

/// The pieces that residues spread evenly over the modulus need, up to most_pieces.
unsigned expected_pieces(std::size_t a_size, std::size_t b_size, Shape shape, std::uint64_t modulus);

}  // namespace seminum::transform
