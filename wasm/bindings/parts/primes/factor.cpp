#include "boundary/expose.hpp"
#include "primes/ecm/ecm.hpp"
#include "primes/factor/factor_pieces.hpp"
#include "primes/siqs/siqs.hpp"
#include "values/primes.hpp"

namespace seminum::bindings {
namespace {

/// A state travels as one list: the cofactor, how many primes are known, each with its exponent, and each
/// part with its first curve.
void take_factor_state(Arguments& in, primes::FactorState& state) {
  const std::size_t pairs = in.begin_list() / 2 - 1;
  state.found.cofactor = in.take_integer();
  const auto known = in.take<std::size_t>();
  for (std::size_t index = 0; index < pairs; ++index) {
    const Integer value = in.take_integer();
    const auto count = static_cast<std::size_t>(in.take_integer().to_uint64());
    if (index < known) state.found.factors.push_back({value, count});
    if (index >= known) state.parts.push_back({value, count});
  }
  in.end_list();
}

void put_factor_state(Reply& out, const primes::FactorState& state) {
  const Factorization& factors = state.found.factors;
  out.put_list(2 * (1 + factors.size() + state.parts.size()));
  const auto put_pair = [&](const Integer& value, std::size_t count) {
    out(value);
    out(count);
  };
  put_pair(state.found.cofactor, factors.size());
  for (const PrimePower& power : factors) put_pair(power.prime, power.exponent);
  for (const primes::Part& part : state.parts) put_pair(part.value, part.first_curve);
}

/// Replies with the factors, or else with the next job: a FactorJob of src/worker/tasks/factor.ts.
void reply_factor_state(Reply& out, const primes::FactorState& state, FactorEffort depth) {
  if (state.parts.empty()) return out(state.found.factors);
  const primes::Part& hard = state.parts.back();
  primes::WordList bounds;
  const std::size_t count = primes::curve_count(hard.value, depth);
  std::size_t curve = hard.first_curve;
  for (bounds.push(curve); curve < count; bounds.push(curve))
    curve = std::min(primes::end_of_run(hard.value, curve), count);
  out.record<"state composite bits curves isSievable">(
      [&] { put_factor_state(out, state); }, hard.value, hard.value.bit_length(),
      WordArray{{bounds.data(), bounds.size()}}, primes::is_sievable(hard.value, depth));
}

/// Begins on n; or, given a state, goes on from the divisor (or zero) that was found for its last part.
void factor_advance(Arguments& in, Reply& out) {
  primes::FactorState state;
  const Integer number = in.take_integer();
  const bool is_resumed = !in.take_null();
  if (is_resumed) take_factor_state(in, state);
  const auto curve = in.take<std::size_t>();
  const FactorOptions options = take_effort_and_options(in);
  primes::Effort effort(options);
  ErrorCode code = is_resumed && options.timeout_ms == 0 ? ErrorCode::timeout : ErrorCode::limit_exceeded;
  try {
    if (is_resumed) state.split(number, curve);
    if (is_resumed && number.is_zero() && code != ErrorCode::timeout) state.wind_up(effort);
    if (!is_resumed) state.start(number, effort);
    primes::factor_until_hard(state, effort);
    const bool goes_on = !state.parts.empty() && code != ErrorCode::timeout;
    if (goes_on || state.found.cofactor == 1) return reply_factor_state(out, state, options.effort);
  } catch (const primes::Stopped& stopped) {
    code = stopped.code();
  }
  primes::fail_incomplete(code, std::move(state.found));
}

enum class FactorPiece { curves, sieve, combine };

/// Replies with null when time runs out.
void factor_piece(Arguments& in, Reply& out) {
  const auto kind = in.take<FactorPiece>();
  const Integer n = in.take_integer();
  auto first = in.take<std::size_t>();
  const auto end = in.take<std::size_t>();
  primes::WordList relations;
  relations.append(in.take_words());
  primes::Effort effort(take_effort_and_options(in));
  try {
    if (kind == FactorPiece::curves) return out(primes::split_by_ecm(n, first, end, effort));
    if (kind == FactorPiece::sieve) {
      relations = primes::sieve_piece(n, first, effort);
      return out(WordArray{{relations.data(), relations.size()}});
    }
    const primes::SieveVerdict verdict = primes::combine_pieces(n, std::move(relations), end, effort);
    out.record<"divisor expectedPieces nextCheck">(verdict.divisor, verdict.expected_pieces,
                                                   verdict.next_check);
  } catch (const primes::Stopped&) {
    out.put_null();
  }
}

}  // namespace

EMSCRIPTEN_BINDINGS(factor) {
  expose<with_partial_factors<factor_whole<factor>>, "n effort timeoutMs onProgress">("factor");
  expose<with_partial_factors<factor_advance>, "n state curve effort timeoutMs onProgress">("factor.advance");
  expose<factor_piece, "piece n first end relations effort timeoutMs onProgress">("factor.piece");
}

}  // namespace seminum::bindings
