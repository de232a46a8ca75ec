#include "seminum/modular/modular.hpp"
#include "seminum/text/evaluate.hpp"
#include "support/harness.hpp"

using namespace seminum;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return fuzzing::run(data, size, [](std::string_view text) {
    const Rational value = evaluate(text);
    fuzzing::without_errors(
        [&] { fuzzing::require(evaluate(value.to_string()) == value, "a value reads back"); });
    // This may be refused, being nested once more or a decimal, but must not differ.
    const Integer reduced = parse_integer("(" + std::string(text) + " ) mod 360");
    fuzzing::without_errors([&] {
      fuzzing::require(reduced == mod_rational(value, 360), "reducing each part gives the same residue");
    });
  });
}
