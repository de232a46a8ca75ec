#pragma once

#include <cstdint>
#include <string_view>

#include "seminum/base/error.hpp"

namespace seminum::fuzzing {

/// Runs one input, which may be refused with a well-formed seminum::Error or run out of memory. Large blocks
/// of memory are denied meanwhile, which ends legal but long work such as 9^99999999.
int run(const std::uint8_t* data, std::size_t size, void (*check)(std::string_view text));

/// Stops the run if a property does not hold.
void require(bool holds, const char* property);

/// Runs checks that an accepted input must pass, in which a seminum::Error is a finding too.
template <class Checks>
void without_errors(const Checks& checks) {
  try {
    checks();
  } catch (const Error& error) {
    require(false, error.what());
  }
}

}  // namespace seminum::fuzzing
