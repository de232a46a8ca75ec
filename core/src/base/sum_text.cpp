#include "base/sum_text.hpp"

namespace seminum {

void extend_sum(std::string& sum, const std::string& term) {
  if (term == "0") return;
  if (sum == "0") sum.clear();
  const bool is_subtracted = !sum.empty() && term.starts_with('-');
  if (!sum.empty()) sum += is_subtracted ? " - " : " + ";
  sum += term.c_str() + (is_subtracted ? 1 : 0);
}

}  // namespace seminum
