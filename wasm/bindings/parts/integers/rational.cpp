#include <functional>

#include "boundary/expose.hpp"

namespace seminum::bindings {
namespace {

template <class Operation>
Rational combine_rationals(const Rational& a, const Rational& b) {
  return Operation()(a, b);
}

int compare_rationals(const Rational& a, const Rational& b) {
  return compare(a, b);
}

Integer rational_floor(const Rational& a) {
  return a.floor();
}

double rational_to_double(const Rational& a) {
  return a.to_double();
}

std::string rational_to_decimal(const Rational& a, std::size_t places) {
  return a.to_decimal(places);
}

std::string rational_to_repeating(const Rational& a) {
  return a.to_repeating();
}

}  // namespace

EMSCRIPTEN_BINDINGS(rational) {
  expose<combine_rationals<std::divides<>>, "x denominator">("rational");
  expose<combine_rationals<std::plus<>>, "this other">("Rational.add");
  expose<combine_rationals<std::minus<>>, "this other">("Rational.sub");
  expose<combine_rationals<std::multiplies<>>, "this other">("Rational.mul");
  expose<combine_rationals<std::divides<>>, "this other">("Rational.div");
  expose<mod<Rational>, "this other">("Rational.mod");
  expose<compare_rationals, "this other">("Rational.compare");
  expose<pow<Rational>, "this e">("Rational.pow");
  expose<rational_floor, "this">("Rational.floor");
  expose<rational_to_double, "this">("Rational.toNumber");
  expose<rational_to_decimal, "this places">("Rational.toDecimal");
  expose<rational_to_repeating, "this">("Rational.toRepeating");
}

}  // namespace seminum::bindings
