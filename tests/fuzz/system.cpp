#include "seminum/text/matrix.hpp"
#include "support/harness.hpp"

using namespace seminum;

namespace {

std::string as_equations(const matrix::System& system) {
  std::string text;
  for (std::size_t row = 0; row < system.a.rows(); ++row) {
    for (std::size_t column = 0; column < system.a.columns(); ++column)
      text += " + " + system.a(row, column).to_string() + " " + system.variables[column];
    text += " = " + system.b[row].to_string() + "\n";
  }
  return text;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return fuzzing::run(data, size, [](std::string_view text) {
    const matrix::System system = matrix::parse_system(text);
    fuzzing::require(system.b.size() == system.a.rows(), "each row has a right side");
    fuzzing::require(system.variables.size() == system.a.columns(), "each column has an unknown");
    if (system.b.empty()) return;
    fuzzing::without_errors([&] {
      const matrix::System read = matrix::parse_system(as_equations(system));
      fuzzing::require(read.a == system.a && read.b == system.b && read.variables == system.variables,
                       "a system reads back");
    });
  });
}
