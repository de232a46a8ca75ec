#pragma once

#include <emscripten/bind.h>

#include <tuple>
#include <type_traits>

#include "call.hpp"

namespace seminum::bindings {

using Binding = void (*)(Arguments&, Reply&);

void register_binding(const char* name, Binding binding);

/// Calls the callback given to `Request.send`, after `Arguments::done`. If that throws, so does this.
void report_progress(double first, double second, double third);

/// Reads a plain function's parameters by their types, calls it and writes its result.
template <class Result, class... Parameters>
[[gnu::noinline]] void apply(Result (*function)(Parameters...), Arguments& in, Reply& out) {
  std::tuple<std::decay_t<Parameters>...> values;
  std::apply([&](auto&... value) { (read(in, value), ...); }, values);
  in.done();
  out(std::apply(function, values));
}

/// Makes a Binding, or a plain function, callable as `request(name)`.
template <auto function>
void expose(const char* name) {
  if constexpr (std::is_convertible_v<decltype(function), Binding>) {
    register_binding(name, function);
  } else {
    register_binding(name, [](Arguments& in, Reply& out) { bindings::apply(function, in, out); });
  }
}

}  // namespace seminum::bindings
