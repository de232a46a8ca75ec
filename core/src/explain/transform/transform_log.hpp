#pragma once

#include <vector>

#include "explain/step_log.hpp"

namespace seminum::explain {

/// Replaces the values by those at the powers of w, of which `powers` holds w^0 to w^(n - 1), and logs one
/// table, with its lines: the butterflies if n is a power of two, and otherwise the sums of the definition.
void log_modular_transform(StepLog& log, const char* title, const CountingRing& ring,
                           std::span<Rational> values, std::span<const Rational> powers,
                           const char* id = "butterflies", bool is_inverse = false);

/// `[1, 2, 3]`, for a line.
std::string residue_list_text(StepLog& log, const CountingRing& ring, std::span<const Rational> values);

/// How many powers of w, from w^0, get a line each: those that the transform uses, unless they are too many.
std::size_t written_powers(std::size_t length, bool by_halves);

/// root^0 to root^(count - 1). They stand ready before a transform starts, so they are not counted.
std::vector<Rational> root_powers(const Integer& root, std::size_t count, const Integer& modulus);

/// All f + g - 1 terms of the product of two non-empty integer sequences by evaluating, multiplying and
/// interpolating, with those tables and their counts. The transforms run modulo `preferred` if that has the
/// roots of unity, and the terms are then residues. Otherwise they run modulo a prime large enough to give
/// the integers.
std::vector<Integer> log_product_by_transform(StepLog& log, std::span<const Integer> f,
                                              std::span<const Integer> g, const Integer& preferred = 0);

}  // namespace seminum::explain
