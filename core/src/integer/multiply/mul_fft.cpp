#include "integer/multiply/mul_fft.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/tuning.hpp"
#include "base/word.hpp"
#include "integer/access.hpp"
#include "integer/multiply/digit_stream.hpp"
#include "integer/multiply/mul_wrapped.hpp"

namespace seminum::limbs {
namespace {

using transform::Shape;
using transform::Spectrum;

/// The widest digits whose product can be expected to be exact, then the narrowest that need no longer a
/// transform.
FftPlan plan_for_piece(std::size_t piece, std::size_t other, double density) {
  const auto length_at = [&](unsigned width) {
    return digit_count(piece, width) + digit_count(other, width) - 1;
  };
  unsigned width =
      std::min(widest_digit, 25 - static_cast<unsigned>(std::bit_width(piece) + std::bit_width(other)) / 4);
  for (;; --width) {
    const Shape shape = Shape::at_least(length_at(width));
    if (!transform::rounds_exactly(shape, expected_norms(piece, other, width, density))) continue;
    while (width > narrowest_digit && length_at(width - 1) <= shape.length()) --width;
    return {width, shape, piece};
  }
}

/// Whether two spectra take so much memory, for the size of the product, that wrapping around is worth its
/// time.
bool is_too_large(Shape shape, std::size_t product_size) {
  const std::uint64_t bytes = std::uint64_t{2} * sizeof(double) * shape.length();
  const std::uint64_t most_times =
      bytes >= tuning::huge_spectra_bytes ? tuning::huge_spectra_ratio : tuning::large_spectra_ratio;
  return bytes >= tuning::large_spectra_bytes && bytes > most_times * sizeof(Limb) * product_size;
}

/// Tries a few numbers of pieces. The short operand is transformed once for all of them.
FftPlan cheapest_plan(std::size_t long_size, std::size_t short_size, double density) {
  FftPlan best;
  double best_cost = 0;
  for (std::size_t pieces = std::max<std::size_t>(1, long_size / (16 * short_size));;
       pieces += (pieces + 1) / 2) {
    const std::size_t piece = divide_rounding_up(long_size, pieces);
    const FftPlan plan = plan_for_piece(piece, short_size, density);
    const auto length = static_cast<double>(plan.shape.length());
    const double cost = static_cast<double>(2 * pieces + 1) * length * (plan.shape.levels + 6);
    if (best.piece == 0 || cost < best_cost) {
      best = plan;
      best_cost = cost;
    }
    if (piece < 3 * short_size) return best;
  }
}

std::optional<Integer> try_square(View a, double density) {
  const FftPlan plan = plan_for_piece(a.size(), a.size(), density);
  Spectrum spectrum(plan.shape);
  const double norm = load_digits(spectrum, a, plan.width);
  if (!transform::rounds_exactly(plan.shape, norm * norm)) return std::nullopt;
  spectrum.set_product(spectrum, spectrum);
  Integer square;
  carry_digits({IntegerAccess::reserve(square, 2 * a.size()), 2 * a.size()}, spectrum, plan.width);
  IntegerAccess::finish(square, 2 * a.size());
  return square;
}

}  // namespace

double expected_norms(std::size_t first_size, std::size_t second_size, unsigned width, double density) {
  // The last digit may be twice the size of the others.
  const auto squares = [&](std::size_t size) {
    return static_cast<double>(digit_count(size, width)) * density + 4;
  };
  return std::sqrt(squares(first_size) * squares(second_size)) *
         static_cast<double>(std::uint64_t{1} << (2 * width - 2));
}

FftPlan plan_product(std::size_t long_size, std::size_t short_size, double density) {
  FftPlan plan = cheapest_plan(long_size, short_size, density);
  if (is_too_large(plan.shape, long_size + short_size)) {
    // The spare limb makes room for all of the product, not only for its digits before carrying.
    plan = plan_for_piece(long_size + 1, short_size, density);
    plan.wraps = true;
  }
  return plan;
}

std::optional<Integer> try_fft_product(View a, View b, double density) {
  if (same(a, b)) return try_square(a, density);
  const std::size_t size = a.size() + b.size();
  const FftPlan plan = plan_product(a.size(), b.size(), density);
  if (plan.wraps) return try_wrapped_product(a, b, plan.shape, plan.width);
  std::optional<Spectrum> fixed(plan.shape);
  const double fixed_norm = load_digits(*fixed, b, plan.width);
  Spectrum moving(plan.shape);
  const Buffer<Limb> overlap(plan.piece < a.size() ? b.size() : 0);
  Integer product;
  for (std::size_t start = 0; start < a.size(); start += plan.piece) {
    const View piece = a.subspan(start, std::min(plan.piece, a.size() - start));
    if (!transform::rounds_exactly(plan.shape, fixed_norm * load_digits(moving, piece, plan.width)))
      return std::nullopt;
    moving.set_product(moving, *fixed);
    // A product in one piece then takes that memory.
    if (start + piece.size() == a.size()) fixed.reset();
    const std::span<Limb> target(IntegerAccess::reserve(product, size) + start, piece.size() + b.size());
    if (start > 0) std::copy_n(target.data(), b.size(), overlap.data());
    carry_digits(target, moving, plan.width);
    if (start > 0) add(target.data(), target, {overlap.data(), b.size()});
  }
  IntegerAccess::finish(product, size);
  return product;
}

Integer mul_fft(View a, View b) {
  IntegerAccess::require_size(a.size() + b.size());
  // The bound is checked on the digits' true norms, so planning for typical ones risks only time. The second
  // plan holds for any digits.
  std::optional<Integer> product = try_fft_product(a, b, typical_density);
  if (!product) product = try_fft_product(a, b, worst_density);
  return std::move(product).value();
}

}  // namespace seminum::limbs
