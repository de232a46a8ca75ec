#pragma once

#include <cstdint>
#include <span>

namespace seminum::poly {

/// The classical product in signed words. False, with nothing written, if a sum might overflow.
bool try_mul_words(std::span<std::int64_t> product, std::span<const std::int64_t> f,
                   std::span<const std::int64_t> g);

}  // namespace seminum::poly
