#include "transform/fft_product/spectrum.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "support/support.hpp"
#include "transform/unit_root.hpp"

using namespace seminum;
using namespace seminum::transform;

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
      const double norm = spectrum.load(count, [&](std::int32_t* terms, std::size_t begin, std::size_t end) {
        for (std::size_t index = begin; index < end; ++index)
          terms[index - begin] = index % 2 == 0 ? size : sign * size;
      });
      REQUIRE(rounds_exactly(shape, norm * norm));
      REQUIRE_FALSE(rounds_exactly(shape, 1.01 * norm * norm));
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
