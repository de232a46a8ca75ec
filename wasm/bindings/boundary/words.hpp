#pragma once

#include <cstdint>

/// Marks a raw export, which TypeScript finds as `part.words.name`. It must neither throw nor allocate,
/// since it may run before the static constructors have.
#define SEMINUM_WORDS(part, name) [[gnu::used]] __attribute__((export_name("seminum_" #part "_" #name)))

namespace seminum::bindings {

inline std::int64_t residue_of(std::int64_t value, std::int64_t modulus) {
  if (value >= 0 && value < modulus) return value;
  const std::int64_t remainder = value % modulus;
  return remainder < 0 ? remainder + modulus : remainder;
}

}  // namespace seminum::bindings
