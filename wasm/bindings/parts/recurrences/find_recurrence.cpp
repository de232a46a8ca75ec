#include "seminum/sequence/find_recurrence.hpp"
#include "boundary/expose.hpp"
#include "values/rings.hpp"

namespace seminum::bindings {
namespace {

void find_shortest_recurrence(Arguments& in, Reply& out) {
  const auto modulus = in.take<std::optional<Integer>>();
  if (modulus) {
    const auto terms = take_elements(in, Residues(*modulus));
    in.done();
    return out(find_recurrence(terms, *modulus));
  }
  const auto terms = take_elements(in, Rationals{});
  in.done();
  out(find_recurrence(terms));
}

}  // namespace

EMSCRIPTEN_BINDINGS(recurrences) {
  expose<find_shortest_recurrence, "modulus terms">("findRecurrence");
}

}  // namespace seminum::bindings
