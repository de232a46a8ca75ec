#pragma once

#include "calculate/answer.hpp"

namespace seminum::calculator {

/// The answer, if the whole fragment is one call, with or without brackets. The modulus is cleared if the
/// function has worked modulo it.
std::optional<Answer> answer_to_call(const Fragment& typed, Modulus& modulus);

}  // namespace seminum::calculator
