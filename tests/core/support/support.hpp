#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "integer/random_integer.hpp"
#include "seminum/base/error.hpp"
#include "seminum/rational/rational.hpp"

template <>
struct doctest::StringMaker<seminum::Integer> {
  static String convert(const seminum::Integer& value) { return abbreviate(value).c_str(); }
};

template <>
struct doctest::StringMaker<seminum::Rational> {
  static String convert(const seminum::Rational& value) { return abbreviate(value).c_str(); }
};

namespace seminum::testing {

/// A positive integer of exactly this many limbs: half the time uniform, and otherwise in runs of the limbs
/// at which carries and estimates go wrong.
inline Integer awkward_natural(Random& random, std::size_t size) {
  static constexpr Limb special[] = {0, 1, 0xffffffff, 0x80000000, 0x7fffffff, 0xfffffffe};
  std::vector<Limb> limbs(size);
  const bool uniform = random.below(2) == 0;
  for (std::size_t index = 0; index < size;) {
    const std::size_t end =
        uniform ? size : std::min<std::size_t>(size, index + 1 + random.below(size / 2 + 1));
    const std::uint64_t kind = uniform ? 6 : random.below(8);
    for (; index < end; ++index) limbs[index] = kind < 6 ? special[kind] : static_cast<Limb>(random.next());
  }
  if (size > 0 && uniform) limbs.back() >>= random.below(limb_bits);
  if (size > 0 && limbs.back() == 0) limbs.back() = 1;
  return Integer::from_limbs(limbs);
}

/// Of either sign and up to this many limbs; sometimes zero.
inline Integer awkward_integer(Random& random, std::size_t most_limbs) {
  const Integer magnitude = awkward_natural(random, random.below(most_limbs + 1));
  return random.below(2) == 0 ? magnitude : -magnitude;
}

/// The error that the action throws, if any.
template <class Action>
std::optional<Error> error_of(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    return error;
  }
  return std::nullopt;
}

inline bool matches(const std::optional<Error>& error, ErrorCode code, std::string_view words) {
  return error && error->code() == code &&
         std::string_view(error->what()).find(words) != std::string_view::npos;
}

}  // namespace seminum::testing

/// Checks that the expression throws this code with a message that holds these words.
#define CHECK_FAILS(expression, code, words)                                               \
  CHECK(seminum::testing::matches(seminum::testing::error_of([&] { (void)(expression); }), \
                                  seminum::ErrorCode::code, words))
