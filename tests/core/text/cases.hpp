#pragma once

#include <initializer_list>

#include "seminum/text/evaluate.hpp"
#include "seminum/text/matrix.hpp"
#include "support/support.hpp"

namespace seminum::testing {

struct Reading {
  std::string_view text;
  std::string_view expected;
};

struct Refusal {
  std::string_view text;
  /// Part of the message.
  std::string_view words;
  /// Not checked where it is negative.
  int position = -1;
  ErrorCode code = ErrorCode::invalid_input;
};

/// `read` gives what it read as text.
template <class Read>
void check_readings(const Read& read, std::initializer_list<Reading> readings) {
  for (const Reading& reading : readings) {
    const std::string text(reading.text.substr(0, 200));
    CAPTURE(text);
    std::string outcome;
    if (const auto error = error_of([&] { outcome = read(reading.text); })) outcome = error->what();
    CHECK(outcome == std::string(reading.expected));
  }
}

template <class Read>
void check_refusals(const Read& read, std::initializer_list<Refusal> refusals) {
  for (const Refusal& refusal : refusals) {
    const std::string text(refusal.text.substr(0, 200));
    std::string outcome;
    const auto error = error_of([&] { outcome = read(refusal.text); });
    if (error) outcome = error->what();
    CAPTURE(text);
    CAPTURE(outcome);
    CHECK(matches(error, refusal.code, refusal.words));
    if (error && refusal.position >= 0) CHECK(error->position().value_or(SIZE_MAX) == refusal.position);
  }
}

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

inline std::string listed(std::span<const Rational> values) {
  std::string text;
  for (const Rational& value : values) text += (text.empty() ? "" : " ") + value.to_string();
  return text;
}

inline std::string rows_and_skipped(std::string_view text) {
  const matrix::Table table = matrix::parse_table(text);
  std::string out;
  for (std::size_t row = 0; row < table.rows.rows(); ++row)
    out += (row == 0 ? "" : "; ") + listed(table.rows.row(row));
  for (const std::string& skipped : table.skipped) out += " <" + skipped + ">";
  return out;
}

inline std::string evaluated(std::string_view text) {
  return evaluate(text).to_string();
}

/// Often 0, 1 or -1, which print in ways of their own.
inline Rational awkward_rational(Random& random) {
  const std::uint64_t kind = random.below(6);
  if (kind < 2) return static_cast<int>(random.below(3)) - 1;
  if (kind == 2) return random.below(2000);
  return {awkward_integer(random, 3), kind == 3 ? 1 : awkward_natural(random, 1)};
}

}  // namespace seminum::testing
