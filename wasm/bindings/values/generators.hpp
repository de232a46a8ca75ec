#pragma once

#include "boundary/arguments.hpp"
#include "boundary/reply.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/sequence/lcg_from_outputs.hpp"
#include "values/work.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const Lcg& generator) {
  const auto& [multiplier, increment, modulus] = generator.parameters();
  out.record<"multiplier increment modulus state shift bits">(
      multiplier, increment, modulus, generator.state(), generator.shift(), generator.bits());
}

/// The parameters and the state, which JavaScript keeps between calls.
inline Lcg take_generator(Arguments& in) {
  const LcgParameters parameters{in.take_integer(), in.take_integer(), in.take_integer()};
  require_modulus(parameters.modulus);
  return Lcg(parameters, in.take_integer());
}

/// The same, then `shift bits`. Each is tried as it is read, so that an error is charged to its own argument.
inline Lcg take_windowed_generator(Arguments& in) {
  const Lcg whole = take_generator(in);
  const Lcg shifted(whole.parameters(), whole.state(), {in.take<std::size_t>()});
  return Lcg(whole.parameters(), whole.state(),
             {shifted.shift(), in.take_null() ? shifted.bits() : in.take<std::size_t>()});
}

template <auto find>
void find_from_outputs(Arguments& in, Reply& out) {
  const Lcg model = take_windowed_generator(in);
  const auto outputs = in.take<std::vector<Integer>>();
  const auto algorithm = in.take<FromOutputsAlgorithm>();
  out(find(model, outputs, algorithm, take_work_options(in)));
}

}  // namespace seminum::bindings
