#include "seminum/sequence/lcg.hpp"

#include <algorithm>

#include "base/buffer.hpp"
#include "expose.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/sequence/lcg_analysis.hpp"

namespace seminum {

// In the namespace of their types, where argument-dependent lookup finds them.

static void write(bindings::Reply& out, const LcgParameters& parameters) {
  out(parameters.multiplier, parameters.increment, parameters.modulus);
}

static void write(bindings::Reply& out, const PeriodCondition& condition) {
  out(condition.statement, condition.holds, condition.detail);
}

}  // namespace seminum

namespace seminum::bindings {
namespace {

/// The parameters and the state, which JavaScript keeps between calls.
Lcg take_generator(Arguments& in) {
  const LcgParameters parameters{in.take_integer(), in.take_integer(), in.take_integer()};
  require_modulus(parameters.modulus);
  return Lcg(parameters, in.take_integer());
}

void lcg_create(Arguments& in, Reply& out) {
  const Lcg generator = take_generator(in);
  const auto& [multiplier, increment, modulus] = generator.parameters();
  out(multiplier, increment, modulus, generator.state());
}

void lcg_take(Arguments& in, Reply& out) {
  Lcg generator = take_generator(in);
  const auto count = in.take<std::size_t>();
  in.done();
  if (!(generator.parameters().modulus - 1).fits_uint64()) return out(generator.take(count));
  generator.fill({reinterpret_cast<std::uint64_t*>(out.put(Tag::residues, count, 8 * count)), count});
}

/// Hands over the states a block at a time, as an address, a length and a place in the caller's array. The
/// block stays in the cache, and memory does not grow with the array.
void lcg_fill(Arguments& in, Reply& out) {
  constexpr std::size_t block_length = 16384;
  Lcg generator = take_generator(in);
  const std::uint64_t count = in.take_integer().to_uint64();
  const auto is_wide = in.take<bool>();
  in.done();
  const Buffer<std::uint64_t> block(block_length);
  std::uint64_t done = 0;
  do {
    const auto length = static_cast<std::size_t>(std::min<std::uint64_t>(block_length, count - done));
    if (is_wide) {
      generator.fill({block.data(), length});
    } else {
      generator.fill({reinterpret_cast<std::uint32_t*>(block.data()), length});
    }
    report_progress(reinterpret_cast<std::uintptr_t>(block.data()), length, static_cast<double>(done));
    done += length;
  } while (done < count);
  out(generator.state());
}

void lcg_skip(Arguments& in, Reply& out) {
  Lcg generator = take_generator(in);
  const Integer steps = in.take_integer();
  in.done();
  out(generator.skip(steps).state());
}

void lcg_cycles(Arguments& in, Reply& out) {
  const Lcg generator = take_generator(in);
  in.done();
  const auto cycles = generator.cycles();
  out.put_list(cycles.size());
  for (const auto& cycle : cycles) out.put_residues(cycle);
}

void lcg_period(Arguments& in, Reply& out) {
  const Lcg generator = take_generator(in);
  in.done();
  const LcgPeriod found = period(generator);
  out(found.tail, found.period);
}

void lcg_verdict(Arguments& in, Reply& out) {
  const Lcg generator = take_generator(in);
  in.done();
  const PeriodVerdict verdict = full_period_verdict(generator);
  out(verdict.has_full_period, verdict.reason, verdict.conditions);
}

}  // namespace

EMSCRIPTEN_BINDINGS(lcg) {
  expose<lcg_create>("lcg");
  expose<lcg_take>("lcg.take");
  expose<lcg_fill>("lcg.fill");
  expose<lcg_skip>("lcg.skip");
  expose<lcg_cycles>("lcg.cycles");
  expose<lcg_period>("lcg.period");
  expose<lcg_verdict>("lcg.fullPeriodVerdict");
  expose<lcg_recover>("lcg.recover");
  expose<lcg_predict>("lcg.predict");
}

}  // namespace seminum::bindings
