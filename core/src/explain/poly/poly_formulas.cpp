#include "explain/poly/poly_formulas.hpp"
#include "base/sum_text.hpp"

namespace seminum::explain {

std::string monomial_text(const Rational& coefficient, std::size_t power) {
  std::string text = coefficient.to_string();
  if (power == 0 || text == "0") return text;
  if (text == "1" || text == "-1") text.pop_back();
  return text += formula(power == 1 ? "x" : "x^{}", {power});
}

std::string ascending_text(std::span<const Rational> f) {
  std::string sum;
  for (std::size_t power = 0; power < f.size(); ++power) extend_sum(sum, monomial_text(f[power], power));
  return sum_or_zero(sum);
}

std::string substituted_text(std::span<const Rational> f, const std::string& x) {
  std::string sum;
  for (std::size_t power = f.size(); power-- > 0;) {
    std::string term = f[power].to_string();
    if (power > 0 && term != "0") {
      const std::string raised = formula(power == 1 ? "{}" : "{}^{}", {x, power});
      term = power > 1 && term == "1" ? raised : formula("{} * {}", {term, raised});
    }
    extend_sum(sum, term);
  }
  return sum_or_zero(sum);
}

}  // namespace seminum::explain
