#include "expose.hpp"

namespace seminum::bindings {
namespace {

/// As in src/rational.ts.
enum class RationalOperation { add, sub, mul, div };

Rational combine_rationals(RationalOperation operation, const Rational& a, const Rational& b) {
  if (operation == RationalOperation::add) return a + b;
  if (operation == RationalOperation::sub) return a - b;
  return operation == RationalOperation::mul ? a * b : a / b;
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

}  // namespace

EMSCRIPTEN_BINDINGS(rational) {
  expose<combine_rationals>("Rational.combine");
  expose<compare_rationals>("Rational.compare");
  expose<pow<Rational>>("Rational.pow");
  expose<rational_floor>("Rational.floor");
  expose<rational_to_double>("Rational.toNumber");
  expose<rational_to_decimal>("Rational.toDecimal");
}

}  // namespace seminum::bindings
