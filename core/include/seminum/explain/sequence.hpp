#pragma once

#include "seminum/explain/steps.hpp"
#include "seminum/sequence/addition_chain.hpp"
#include "seminum/sequence/lcg_analysis.hpp"
#include "seminum/sequence/lcg_from_outputs.hpp"
#include "seminum/sequence/master_theorem.hpp"
#include "seminum/sequence/recurrence.hpp"

namespace seminum::explain {

/// The pair of neighbouring terms after each bit of n.
Explained<Integer> fibonacci(const Integer& n, const std::optional<Integer>& modulus = std::nullopt);

/// The first terms one by one, then the powers of the companion matrix by squaring.
Explained<Integer> linear_recurrence(const std::vector<Integer>& coefficients,
                                     const std::vector<Integer>& initial, const Integer& n,
                                     const std::optional<Integer>& modulus = std::nullopt);

/// The first levels of the recursion tree, each with its work as a multiple of the root's.
Explained<RecurrenceCost> master_theorem(const Rational& a, const Rational& b, const Rational& k);

/// The shortest normal in each dimension.
Explained<std::vector<SpectralFigure>> spectral_test(const Integer& multiplier, const Integer& modulus,
                                                     std::size_t max_dimension = 6);

/// Each term of the chain as a sum.
Explained<AdditionChain> addition_chain(const Integer& n);

/// A factor at a time, and a division at a time.
Explained<Integer> factorial(const Integer& n);
Explained<std::size_t> valuation(const Integer& n, const Integer& p);

/// Each step, and the first state that comes back.
Explained<std::vector<Integer>> lcg_take(Lcg generator, std::size_t count);

/// Many steps as one. The result is the state that they reach.
Explained<Integer> lcg_skip(Lcg generator, const Integer& steps);

/// The congruences of which the tail and the period are the least solutions.
Explained<LcgPeriod> period(const Lcg& generator);

/// The conditions of Hull and Dobell, or the order of the multiplier.
Explained<PeriodVerdict> full_period_verdict(const Lcg& generator);

/// The differences, and from them the modulus, the multiplier and the increment.
Explained<std::optional<Integer>> lcg_predict(const std::vector<Integer>& outputs,
                                              const std::optional<Integer>& modulus = std::nullopt);

/// What each output says of its state, the reduced basis if a lattice is used, and the states that are tried.
/// The result is the state of the generator that is found.
Explained<std::optional<Integer>> lcg_from_outputs(
    const Lcg& model, const std::vector<Integer>& outputs,
    FromOutputsAlgorithm algorithm = FromOutputsAlgorithm::automatic, const WorkOptions& options = {});

}  // namespace seminum::explain
