#include "explain/poly_log.hpp"

#include "seminum/base/limits.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::explain {

void require_explainable(std::span<const Rational> terms) {
  if (terms.size() > limits::explained_terms) {
    fail(ErrorCode::limit_exceeded, "steps are given for up to {} terms, but there are {}",
         {limits::explained_terms, terms.size()});
  }
  std::uint64_t bits = 0;
  for (const Rational& term : terms) bits += term.numerator().bit_length() + term.denominator().bit_length();
  if (bits <= limits::explained_polynomial_bits) {
    // Sums of fractions grow toward their common denominator.
    bits += terms.size() * (clear_denominators(terms).denominator.bit_length() - 1);
  }
  if (bits > limits::explained_polynomial_bits) {
    fail(ErrorCode::limit_exceeded, "steps are given for terms of up to {} bits in all, but these reach {}",
         {limits::explained_polynomial_bits, bits});
  }
}

std::string poly_text(std::span<const Rational> f) {
  std::string text = "[";
  for (const Rational& term : f) text += (text.size() > 1 ? ", " : "") + term.to_string();
  return text + "]";
}

void log_coefficients(StepLog& log, const char* title, std::span<const Rational> f) {
  log.table(title, {"power", "coefficient"});
  for (std::size_t power = 0; power < f.size(); ++power) log.row({power, f[power]});
}

}  // namespace seminum::explain
