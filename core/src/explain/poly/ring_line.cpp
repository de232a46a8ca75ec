#include "explain/poly/ring_line.hpp"

#include "seminum/base/limits.hpp"

namespace seminum::explain {

void log_ring_line(StepLog& log, const Integer& modulus, const char* kind, const char* pattern,
                   std::initializer_list<CellSource> values, std::string_view note) {
  // Modulo 1 everything is 0, and the steps would seem to divide by it.
  if (!log.takes_lines() || (modulus == 1 && std::string_view(kind) != "result")) return;
  std::string whole = pattern;
  if (!modulus.is_zero())
    whole +=
        formula(modulus.bit_length() > limits::written_modulus_bits ? " (mod m)" : " (mod {})", {modulus});
  log.line(kind, whole.c_str(), values, note);
}

const char* sum_or_zero(const std::string& sum) {
  return sum.empty() ? "0" : sum.c_str();
}

}  // namespace seminum::explain
