#pragma once

#include <span>

namespace seminum::transform {

/// Refuses parts of different lengths, and any that is not finite. An empty `im` stands for zeros.
void require_signal(std::span<const double> re, std::span<const double> im);

}  // namespace seminum::transform
