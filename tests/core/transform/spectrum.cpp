#include "transform/fft_product/spectrum.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "seminum/base/limits.hpp"
#include "support/support.hpp"
#include "transform/fft_product/convolve_fft.hpp"
#include "transform/unit_root.hpp"

using namespace seminum;
using namespace seminum::transform;

namespace {

using Signal = std::vector<std::int32_t>;

enum class Waveform { constant, alternating, tone, chirp, noise };

/// With a norm of at most 2^31, so that the terms of a product fit 64 bits.
Signal loud_signal(Waveform waveform, std::size_t length, Random& random) {
  const double amplitude = 0x1p31 / std::sqrt(static_cast<double>(length));
  Signal signal(length);
  for (std::size_t index = 0; index < length; ++index) {
    const auto time = static_cast<double>(index);
    // A tone at a root of x^length + 1 puts all its weight on one leaf.
    const double step = 3.141592653589793 / static_cast<double>(length);
    double level = 1;
    if (waveform == Waveform::alternating) level = index % 2 == 0 ? 1 : -1;
    if (waveform == Waveform::tone) level = std::cos(37 * step * time);
    if (waveform == Waveform::chirp) level = std::cos(step * time * time);
    if (waveform == Waveform::noise) level = static_cast<double>(random.below(2001)) / 1000 - 1;
    signal[index] = static_cast<std::int32_t>(amplitude * level);
  }
  return signal;
}

std::int64_t negacyclic_term(const Signal& a, const Signal& b, std::size_t term) {
  std::int64_t sum = 0;
  for (std::size_t index = 0; index <= term; ++index) sum += std::int64_t{a[index]} * b[term - index];
  for (std::size_t index = term + 1; index < a.size(); ++index)
    sum -= std::int64_t{a[index]} * b[a.size() + term - index];
  return sum;
}

double load_signal(Spectrum& spectrum, const Signal& signal) {
  return spectrum.load(signal.size(), [&](std::int32_t* terms, std::size_t begin, std::size_t end) {
    std::copy(signal.data() + begin, signal.data() + end, terms);
  });
}

/// The largest error among a few dozen terms of the product, over |a| |b|.
double measured_error(Shape shape, const Signal& a, const Signal& b) {
  Spectrum first(shape);
  Spectrum second(shape);
  const double norm_product = load_signal(first, a) * load_signal(second, b);
  first.set_product(first, second);
  std::vector<double> product(shape.length());
  first.read([&](const double* terms, std::size_t begin, std::size_t end) {
    std::copy(terms, terms + (end - begin), product.data() + begin);
  });
  std::int64_t largest = 0;
  for (std::size_t term = 0; term < product.size(); term += (product.size() / 24) | 1) {
    const std::int64_t computed =
        static_cast<std::int64_t>(product[term]) - static_cast<std::int64_t>(Spectrum::rounding_offset);
    largest = std::max(largest, std::abs(computed - negacyclic_term(a, b, term)));
  }
  return static_cast<double>(largest) / norm_product;
}

}  // namespace

TEST_CASE("shapes are tight") {
  for (std::size_t length = 1; length < 70000; length += 1 + length / 50) {
    const Shape shape = Shape::at_least(length);
    REQUIRE(shape.length() >= length);
    REQUIRE(shape.levels >= 3);
    REQUIRE(shape.length() <= std::max<std::size_t>(128, length + length / 4));
  }
}

TEST_CASE("roots of unity are within their stated error") {
  // The reference's own error is allowed for.
  const long double allowed = UnitRoots::error + 32 * std::numeric_limits<long double>::epsilon();
  Random random(4);
  for (const std::uint64_t order : {1U, 3U, 32U, 1000U, 65537U, 1U << 24}) {
    const UnitRoots roots(order);
    for (std::uint64_t round = 0; round < 2000; ++round) {
      const std::uint64_t exponent = round < 8 ? order * round / 8 : random.below(order);
      // Taylor's series and a literal, since some libraries have sines and pi to double precision only.
      const long double turns = static_cast<long double>(exponent) / order;
      const long double angle =
          2 * 3.14159265358979323846264338327950288L * (turns > 0.5L ? turns - 1 : turns);
      long double parts[2] = {};
      long double term = 1;
      for (int power = 0; power < 40; term *= angle / ++power)
        parts[power % 2] += power % 4 < 2 ? term : -term;
      const UnitRoots::Root root = roots.power(exponent);
      REQUIRE(std::hypot(root.re - parts[0], root.im - parts[1]) <= allowed);
    }
  }
}

// The signals are far louder than the bound admits, so that rounding to integers does not hide the error.
TEST_CASE("the measured error of a product is within the bound") {
  Random random(5);
  for (const std::size_t length : {96, 128, 160, 224, 3072, 20480, 57344}) {
    const Shape shape = Shape::at_least(length);
    double worst = 0;
    for (const Waveform waveform :
         {Waveform::constant, Waveform::alternating, Waveform::tone, Waveform::chirp, Waveform::noise}) {
      const Signal a = loud_signal(waveform, shape.length(), random);
      worst = std::max(worst, measured_error(shape, a, loud_signal(waveform, shape.length(), random)));
    }
    CAPTURE(length);
    CHECK(worst <= relative_error_bound(shape));
    // The measurement does see rounding errors.
    CHECK(worst >= relative_error_bound(shape) / 1000);
  }
}

TEST_CASE("the pieces of a residue never outnumber the products of a spectrum") {
  const std::size_t longest = 2 * limits::terms;
  const Shape shape = Shape::at_least(2 * longest);
  const double largest_piece = (1 << (32 / most_pieces - 1)) + 1;
  CHECK(rounds_exactly(shape, most_pieces * largest_piece * largest_piece * longest));
  const std::size_t too_long = std::size_t{1} << 31;
  CHECK(expected_pieces(too_long, too_long, {4, 30}, WordModulus::largest) == most_pieces);
}

TEST_CASE("the largest terms that the bound admits round exactly") {
  for (const std::size_t length : {96, 128, 160, 224, 3072, 20480, 57344, 131072}) {
    const Shape shape = Shape::at_least(length);
    const auto count = static_cast<std::int64_t>(length / 2);
    const auto size = static_cast<std::int32_t>(
        std::sqrt(0.4999 / relative_error_bound(shape) / static_cast<double>(count)));
    // Constant and alternating terms put all their weight on a few leaves, where Cauchy-Schwarz is nearly
    // tight.
    for (const std::int32_t sign : {1, -1}) {
      Spectrum spectrum(shape);
      spectrum.load(count, [&](std::int32_t* terms, std::size_t begin, std::size_t end) {
        for (std::size_t index = begin; index < end; ++index)
          terms[index - begin] = index % 2 == 0 ? size : sign * size;
      });
      spectrum.set_product(spectrum, spectrum);
      std::vector<std::int64_t> square(shape.length(), -1);
      spectrum.read([&](const double* terms, std::size_t begin, std::size_t end) {
        std::transform(terms, terms + (end - begin), square.data() + begin, Spectrum::to_integer);
      });
      std::size_t wrong = 0;
      for (std::int64_t index = 0; index < 2 * count; ++index) {
        const std::int64_t expected =
            std::min(index + 1, 2 * count - 1 - index) * size * size * (index % 2 == 0 ? 1 : sign);
        wrong += square[index] == expected ? 0 : 1;
      }
      CHECK(wrong == 0);
    }
  }
}
