#pragma once

#include "calculate/algebraic.hpp"
#include "seminum/calculate/calculate.hpp"
#include "seminum/matrix/matrix.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum::calculator {

using Modulus = std::optional<Integer>;

/// A Calculation before it is typeset. An answer goes into a larger expression as its text.
struct Answer : Calculation {
  enum class Kind { term, list, statement };
  /// A term needs parentheses inside an expression, a list or matrix has its own, and a statement cannot
  /// enter.
  Kind kind = Kind::term;

  // Out of line, which keeps the many functions that make one small.
  Answer();
  Answer(const Answer& other);
  Answer& operator=(const Answer& other);
  ~Answer();
};

Answer answer_of(bool truth);
Answer answer_of(const Rational& number);
Answer answer_of(const Integer& number);
Answer answer_of(const Algebraic& value);
Answer answer_of(const Expression& value);
Answer answer_of(const std::vector<Integer>& list);
Answer answer_of(const std::vector<Rational>& list);
Answer answer_of(const matrix::Matrix<Rational>& a);
Answer answer_of(const matrix::Matrix<Integer>& a);
Answer answer_of(const Congruence& solutions);
/// As a `number` in JavaScript.
Answer count_of(double count);
Answer no_solution();

template <std::integral Count>
Answer answer_of(Count count) {
  return count_of(static_cast<double>(count));
}

template <class Found>
Answer answer_of(const std::optional<Found>& found) {
  return found ? answer_of(*found) : no_solution();
}

/// The texts with this between them, and the values as a list.
Answer joined(const std::vector<Answer>& answers, const char* separator);
/// `[a, b]`.
Answer list_of(const std::vector<Answer>& answers);
/// The pattern filled with the texts, and the values as a record with these fields.
Answer record_of(const char* pattern, const char* fields, std::initializer_list<Answer> answers);
/// `x = 2`, and the same for its approximation.
Answer equation_of(const std::string& name, Answer value);
/// Adds ` (mod m)`, if there is one.
Answer with_modulus(Answer answer, const Modulus& modulus);

/// Answers any expression or statement.
Answer answer_to(const Fragment& typed);
/// With a value put in for each call.
Fragment with_values(const Fragment& typed);
/// Takes a last `mod m` or `(mod m)` off the fragment.
Modulus take_modulus(Fragment& typed);

}  // namespace seminum::calculator
