#pragma once

#include "boundary/arguments.hpp"
#include "boundary/reply.hpp"
#include "seminum/sequence/addition_chain.hpp"
#include "seminum/sequence/lcg_analysis.hpp"
#include "seminum/sequence/master_theorem.hpp"
#include "sequence/master_arguments.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const RecurrenceCost& cost) {
  out.record<"dominant exponent logFactor">(cost.dominant, cost.exponent, cost.log_factor);
}

inline void write(Reply& out, const SpectralFigure& figure) {
  out.record<"dimension nuSquared merit">(figure.dimension, figure.nu_squared, figure.merit);
}

inline void write(Reply& out, const PeriodCondition& condition) {
  out.record<"statement holds detail">(condition.statement, condition.holds, condition.detail);
}

inline void write(Reply& out, const AdditionChain& found) {
  out.record<"chain optimal">(found.chain, found.optimal);
}

inline void write(Reply& out, const PeriodVerdict& verdict) {
  out.record<"hasFullPeriod reason conditions">(verdict.has_full_period, verdict.reason, verdict.conditions);
}

inline void write(Reply& out, const LcgPeriod& found) {
  out.record<"tail period">(found.tail, found.period);
}

/// Checked as it is read, so that an error is charged to its own argument.
inline Rational take_master_argument(Arguments& in, MasterArgument argument) {
  Rational value = in.take_rational();
  require_master_argument(argument, value);
  return value;
}

template <auto solve>
void solve_master_theorem(Arguments& in, Reply& out) {
  const Rational a = take_master_argument(in, MasterArgument::subproblems);
  const Rational b = take_master_argument(in, MasterArgument::shrinking);
  const Rational k = take_master_argument(in, MasterArgument::exponent);
  in.done();
  out(solve(a, b, k));
}

}  // namespace seminum::bindings
