#pragma once

#include <initializer_list>
#include <span>

#include "seminum/base/observer.hpp"
#include "seminum/rational/rational.hpp"

namespace seminum::matrix {

/// One report from an algorithm. Each kind says what its `numbers` are.
struct Step {
  enum class Kind {
    /// A row before elimination, and after it.
    first_form,
    last_form,
    /// The row has changed places with the other. Each of the two is reported.
    swap,
    /// The row less numbers[0] times the other.
    subtract,
    /// The row times numbers[0].
    scale,
    /// A new row, numbers[0] times the other.
    append,
    /// numbers[0] times the row less numbers[1] times the other, over numbers[2], to clear column numbers[3].
    cross_multiply,
    /// Unknown `row` is numbers[2], for which numbers[1] times it is numbers[0].
    substitute,
    /// Unknown `row` is numbers[2]: the determinant numbers[0] over the determinant numbers[1].
    cramer,
    /// The entries are a square of side `row`, whose determinant is numbers[0]. It has b in the column of
    /// unknown
    /// `other`, counting from 1, unless that is 0.
    minor,
    /// What follows is modulo the prime numbers[0], which is above twice 2^numbers[1].
    prime,
    /// The determinant is below 2^numbers[0] in size.
    bound,
    /// The determinant is numbers[1] modulo the prime numbers[0].
    residue,
    /// The entries are digit `row`, in the radix numbers[0], of numbers[1] times a solution.
    digit,
    /// numbers[0] modulo numbers[1] is the fraction numbers[2].
    reconstruct,
  };

  Kind kind;
  std::size_t row;
  std::size_t other;
  std::initializer_list<Rational> numbers;
  /// The row as it is afterwards.
  std::span<const Rational> entries = {};
};

using StepObserver = Observer<Step>;

}  // namespace seminum::matrix
