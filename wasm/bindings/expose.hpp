#pragma once

#include <emscripten/bind.h>

#include <tuple>
#include <type_traits>

#include "call.hpp"

namespace seminum::bindings {

using Binding = void (*)(Arguments&, Reply&);

/// Runs a binding and returns the address of its reply. Every exception becomes a reply of its own, because
/// one that crossed into JavaScript would leak wasm stack.
unsigned run(Binding binding);

void register_entry(const char* name, unsigned (*entry)());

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
  register_entry(name, [] {
    if constexpr (std::is_convertible_v<decltype(function), Binding>) {
      return run(function);
    } else {
      return run([](Arguments& in, Reply& out) { bindings::apply(function, in, out); });
    }
  });
}

}  // namespace seminum::bindings
