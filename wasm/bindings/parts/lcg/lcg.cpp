#include <algorithm>

#include "base/buffer.hpp"
#include "boundary/expose.hpp"
#include "seminum/sequence/lcg.hpp"
#include "values/generators.hpp"
#include "values/integers.hpp"
#include "values/sequences.hpp"

namespace seminum::bindings {

static void write(Reply& out, const LcgParameters& parameters) {
  out.record<"multiplier increment modulus">(parameters.multiplier, parameters.increment, parameters.modulus);
}

namespace {

void lcg_create(Arguments& in, Reply& out) {
  const Lcg generator = take_windowed_generator(in);
  in.done();
  out(generator);
}

void lcg_state(Arguments& in, Reply& out) {
  const Lcg generator = take_generator(in);
  in.done();
  out(generator.state());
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
    Reply().record<"address length offset">(reinterpret_cast<std::uintptr_t>(block.data()), length, done);
    send_progress();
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
  put_residue_rows(out, generator.cycles());
}

void lcg_period(Arguments& in, Reply& out) {
  const Lcg generator = take_generator(in);
  in.done();
  out(period(generator));
}

void lcg_verdict(Arguments& in, Reply& out) {
  const Lcg generator = take_generator(in);
  in.done();
  out(full_period_verdict(generator));
}

}  // namespace

EMSCRIPTEN_BINDINGS(lcg) {
  expose<lcg_create, "multiplier increment modulus seed shift bits">("lcg");
  expose<lcg_state, "multiplier increment modulus state">("lcg.state");
  expose<lcg_take, "multiplier increment modulus state n">("lcg.take");
  expose<lcg_fill, "multiplier increment modulus state array isWide">("lcg.fill");
  expose<lcg_skip, "multiplier increment modulus state n">("lcg.skip");
  expose<lcg_cycles, "multiplier increment modulus state">("lcg.cycles");
  expose<lcg_period, "multiplier increment modulus state">("lcg.period");
  expose<lcg_verdict, "multiplier increment modulus state">("lcg.fullPeriodVerdict");
  expose<lcg_recover, "outputs modulus">("lcg.recover");
  expose<lcg_predict, "outputs modulus">("lcg.predict");
  expose<find_from_outputs<lcg_from_outputs>,
         "multiplier increment modulus seed shift bits outputs algorithm timeoutMs onProgress">(
      "lcg.fromOutputs");
}

}  // namespace seminum::bindings
