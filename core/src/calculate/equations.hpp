#pragma once

#include "calculate/answer.hpp"
#include "seminum/text/matrix.hpp"

namespace seminum::calculator {

/// Every root of a polynomial, as `x = -2 or x = 2`. Those that are also roots of `avoided` are left out.
Answer solutions_of(const std::vector<Rational>& f, VariableKey variable, const Modulus& modulus,
                    const std::vector<Rational>& avoided = {1});

/// As `x = 2, y = 1`, with parameters where there are many.
Answer solutions_of(const matrix::System& system, const Modulus& modulus);

/// One equation or congruence, alternatives joined by `or`, or a system. The modulus is for all of them.
Answer answer_to_equations(const Fragment& typed, Modulus modulus);

}  // namespace seminum::calculator
