#include "expose.hpp"
#include "primes.hpp"
#include "primes/ecm/ecm.hpp"
#include "primes/factor/factor_pieces.hpp"
#include "primes/siqs/siqs.hpp"
#include "seminum/explain/primes.hpp"

namespace seminum::bindings {
namespace {

constexpr auto forward_factor_progress = [](const FactorProgress& progress) {
  report_progress(static_cast<int>(progress.stage), progress.fraction, progress.bits);
};

/// Every request here ends with the time allowed and whether anyone listens for progress.
FactorOptions take_factor_options(Arguments& in) {
  FactorOptions options;
  options.timeout_ms = in.take_double();
  if (in.take<bool>()) options.on_progress = forward_factor_progress;
  in.done();
  return options;
}

/// An error with a partial result travels as a value: the reply is [null, value] or [failure, null].
template <Binding binding>
void with_partial_result(Arguments& in, Reply& out) {
  try {
    binding(in, out);
  } catch (const IncompleteFactorization& error) {
    out.put_list(2);
    out(error.code(), std::string(error.what()), error.partial().factors, error.partial().cofactor);
    out.put_null();
  }
}

void begin_success(Reply& out) {
  out.put_list(2);
  out.put_null();
}

void factor_whole(Arguments& in, Reply& out) {
  const Integer n = in.take_integer();
  const bool with_steps = in.take<bool>();
  const FactorOptions options = take_factor_options(in);
  explain::Explained<Factorization> answer;
  if (with_steps) answer = explain::factor(n, options);
  if (!with_steps) answer.result = factor(n, options);
  begin_success(out);
  out(answer);
}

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

/// Replies with the factors, and then null or the next job: the state, its hard composite, the curves at
/// which runs begin and end, and whether the sieve follows.
void reply_factor_state(Reply& out, const primes::FactorState& state) {
  const Factorization& factors = state.found.factors;
  begin_success(out);
  out.put_list(2);
  out(factors);
  if (state.parts.empty()) return out.put_null();
  out.put_list(4);
  out.put_list(2 * (1 + factors.size() + state.parts.size()));
  const auto put_pair = [&](const Integer& value, std::size_t count) {
    out(value);
    out(count);
  };
  put_pair(state.found.cofactor, factors.size());
  for (const PrimePower& power : factors) put_pair(power.prime, power.exponent);
  for (const primes::Part& part : state.parts) put_pair(part.value, part.first_curve);
  const primes::Part& hard = state.parts.back();
  out(hard.value);
  primes::WordList bounds;
  for (std::uint32_t curve = hard.first_curve;; curve = primes::end_of_run(hard.value, curve)) {
    bounds.append({&curve, 1});
    if (curve >= primes::curve_count(hard.value)) break;
  }
  out.put_words({bounds.data(), bounds.size()});
  out(primes::is_sievable(hard.value));
}

/// Begins on n; or, given a state, goes on from the divisor (or zero) that was found for its last part.
void factor_advance(Arguments& in, Reply& out) {
  primes::FactorState state;
  const Integer number = in.take_integer();
  const bool is_resumed = !in.take_null();
  if (is_resumed) take_factor_state(in, state);
  const auto curve = in.take<std::size_t>();
  const FactorOptions options = take_factor_options(in);
  primes::Effort effort(options);
  ErrorCode code = is_resumed && options.timeout_ms == 0 ? ErrorCode::timeout : ErrorCode::limit_exceeded;
  try {
    if (is_resumed) state.split(number, curve);
    if (!is_resumed) state.start(number, effort);
    primes::factor_until_hard(state, effort);
    const bool goes_on = !state.parts.empty() && code != ErrorCode::timeout;
    if (goes_on || state.found.cofactor == 1) return reply_factor_state(out, state);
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
  primes::Effort effort(take_factor_options(in));
  try {
    if (kind == FactorPiece::curves) return out(primes::split_by_ecm(n, first, end, effort));
    if (kind == FactorPiece::sieve) {
      relations = primes::sieve_piece(n, first, effort);
      return out.put_words({relations.data(), relations.size()});
    }
    const primes::SieveVerdict verdict = primes::combine_pieces(n, std::move(relations), end, effort);
    out(verdict.divisor, verdict.expected_pieces, verdict.next_check);
  } catch (const primes::Stopped&) {
    out.put_null();
  }
}

}  // namespace

EMSCRIPTEN_BINDINGS(factor) {
  expose<with_partial_result<factor_whole>>("factor");
  expose<with_partial_result<factor_advance>>("factor.advance");
  expose<factor_piece>("factor.piece");
}

}  // namespace seminum::bindings
