// Apart from `integers`, which every download holds.
#include "boundary/expose.hpp"
#include "integer/radix/radix.hpp"
#include "seminum/integer/digits.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/text/evaluate.hpp"
#include "values/integers.hpp"

namespace seminum::bindings {
namespace {

Integer integer_pow(const Integer& base, const Integer& exponent) {
  return pow(base, exponent);
}

Integer from_digit_list(const std::vector<Integer>& digits, const Integer& radix) {
  return from_digits(digits, radix);
}

std::size_t bit_length_of(const Integer& n) {
  return n.bit_length();
}

void text_evaluate_digits(Arguments& in, Reply& out) {
  const Integer radix = in.take_integer();
  require_text_radix(radix);
  const std::string digits = evaluate_digits(in.take_text(), static_cast<unsigned>(radix.to_uint64()));
  in.done();
  out(digits);
}

}  // namespace

EMSCRIPTEN_BINDINGS(arithmetic) {
  expose<multiply, "a b algorithm">("multiply");
  expose<xgcd, "a b">("xgcd");
  expose<div_mod, "a b">("divMod");
  expose<integer_pow, "a e">("pow");
  expose<isqrt, "n">("isqrt");
  expose<iroot, "n k">("iroot");
  expose<factorial, "n">("factorial");
  expose<valuation, "n p">("valuation");
  expose<bit_length_of, "n">("bitLength");
  expose<to_digits, "n radix">("toDigits");
  expose<from_digit_list, "digits radix">("fromDigits");
  expose<text_evaluate_digits, "radix text">("evaluateDigits");
}

}  // namespace seminum::bindings
