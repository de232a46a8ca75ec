#include "explain/primes/number_lines.hpp"

#include <cmath>

namespace seminum::explain {

void add_listed(std::string& list, const char* separator, const char* pattern,
                std::initializer_list<CellSource> values) {
  if (!list.empty()) list += separator;
  list += formula(pattern, values);
}

std::string power_formula(const CellSource& base, std::size_t exponent) {
  return formula(exponent == 1 ? "{}" : "{}^{}", {base, exponent});
}

std::string factors_formula(const Factorization& factors) {
  std::string text;
  for (const auto& [prime, exponent] : factors)
    add_listed(text, " * ", exponent == 1 ? "{}" : "{}^{}", {prime, exponent});
  return text.empty() ? "1" : text;
}

std::string rounded_formula(double value) {
  std::size_t places = 0;
  for (double size = std::abs(value); size < 999.5 && places < 12; size *= 10) ++places;
  std::string text = Rational::from_double(value).to_decimal(places);
  for (; places > 0 && text.back() == '0' && text.size() > 1; --places) text.pop_back();
  if (text.back() == '.') text.pop_back();
  return text;
}

void log_modular_power(StepLog& log, const char* kind, const Integer& base, const Integer& exponent,
                       const Integer& power, const Integer& modulus, const char* note) {
  log.line(kind, "{}^{} = {?} (mod {})", {base, exponent, power, modulus}, note);
}

void log_said_of(StepLog& log, const char* kind, const Integer& n, const char* words, const char* note) {
  log.line(kind, message("{} \"{}\"", {"{}", words}).c_str(), {n}, note);
}

}  // namespace seminum::explain
