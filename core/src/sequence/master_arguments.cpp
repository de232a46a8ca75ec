#include "sequence/master_arguments.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"

namespace seminum {

void require_master_argument(MasterArgument argument, const Rational& value) {
  static constexpr const char* roles[] = {"the number a of subproblems", "the shrinking factor b",
                                          "the exponent k"};
  static constexpr const char* ranges[] = {"be at least 1", "be more than 1", "not be negative"};
  const auto index = static_cast<std::size_t>(argument);
  const int side = compare(value, argument == MasterArgument::exponent ? 0 : 1);
  if (side < 0 || (side == 0 && argument == MasterArgument::shrinking))
    fail(ErrorCode::invalid_input, "{} must {}, but is {}", {roles[index], ranges[index], value});
  if (std::max(value.numerator().bit_length(), value.denominator().bit_length()) >
      limits::master_theorem_bits) {
    fail(ErrorCode::limit_exceeded, "{} has a numerator or denominator of more than {} bits",
         {roles[index], limits::master_theorem_bits});
  }
}

}  // namespace seminum
