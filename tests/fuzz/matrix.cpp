#include "seminum/text/matrix.hpp"

#include "support/harness.hpp"

using namespace seminum;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return fuzzing::run(data, size, [](std::string_view text) {
    const matrix::Matrix<Rational> a = matrix::parse(text);
    fuzzing::without_errors([&] {
      for (const matrix::Style style : {matrix::Style::text, matrix::Style::csv, matrix::Style::latex}) {
        const matrix::Table read = matrix::parse_table(matrix::format(a, style));
        // No text tells the columns of a matrix without rows.
        fuzzing::require(a.rows() == 0 ? read.rows.rows() == 0 : read.rows == a, "a matrix reads back");
        fuzzing::require(read.skipped.empty(), "nothing printed is skipped");
      }
    });
  });
}
