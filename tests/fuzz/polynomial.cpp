#include "seminum/text/polynomial.hpp"

#include "support/harness.hpp"

using namespace seminum;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return fuzzing::run(data, size, [](std::string_view text) {
    const poly::Poly<Rationals> f = poly::parse(Rationals{}, text);
    fuzzing::without_errors([&] {
      for (const poly::Style style : {poly::Style::text, poly::Style::unicode, poly::Style::latex})
        fuzzing::require(poly::parse(Rationals{}, poly::format(f, {"e", style})) == f,
                         "a polynomial reads back");
    });
    const WordResidues ring(77);
    const poly::Poly<WordResidues> reduced = poly::parse(ring, text);
    fuzzing::without_errors([&] {
      fuzzing::require(reduced == poly::from_rationals(ring, f),
                       "expanding in the ring gives the same residues");
    });
  });
}
