#pragma once

#include <emscripten/bind.h>

#include <tuple>
#include <type_traits>

#include "boundary/arguments.hpp"
#include "boundary/reply.hpp"
#include "seminum/base/error.hpp"

namespace seminum::bindings {

/// An operation that reads its own arguments, in the order of the parameters that it is exposed with.
using Binding = void (*)(Arguments&, Reply&);

/// Runs a binding on the message and returns the address of the reply; for Tag::describe, that of
/// `parameters`.
unsigned run(Binding binding, const char* parameters);

/// Replaces whatever was written by an error, which TypeScript throws. What had been found by then, or null,
/// must follow.
Reply begin_failure(const Error& error);

/// Hands the reply just written to the callback given to `Request.send`. If that throws, so does this.
void send_progress();

/// Call it only after `Arguments::done`.
template <class Report>
void report_progress(const Report& report) {
  Reply()(report);
  send_progress();
}

/// Reads a plain function's parameters by their types, calls it and writes its result.
template <class Result, class... Parameters>
[[gnu::noinline]] void apply(Result (*function)(Parameters...), Arguments& in, Reply& out) {
  std::tuple<std::decay_t<Parameters>...> values;
  std::apply([&](auto&... value) { (read(in, value), ...); }, values);
  in.done();
  out(std::apply(function, values));
}

template <class Result, class... Parameters>
constexpr std::size_t arity_of(Result (* /*function*/)(Parameters...)) {
  return sizeof...(Parameters);
}

// The build names this after the part. By it scripts/split/entries.mjs tells whose bindings a constructor
// holds.
inline namespace SEMINUM_PART {

template <auto function, Names parameters>
unsigned enter() {
  if constexpr (std::is_convertible_v<decltype(function), Binding>) {
    return run(function, parameters.text);
  } else {
    static_assert(parameters.count() == arity_of(function), "each parameter needs one name");
    const Binding binding = [](Arguments& in, Reply& out) { bindings::apply(function, in, out); };
    return run(binding, parameters.text);
  }
}

/// Registers a plain function or a Binding with Embind. TypeScript must send arguments of these names in this
/// order, and checks that on the first call.
template <auto function, Names parameters>
void expose(const char* name) {
  emscripten::function(name, &enter<function, parameters>);
}

}  // namespace SEMINUM_PART
}  // namespace seminum::bindings
