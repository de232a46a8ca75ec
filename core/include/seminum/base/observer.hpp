#pragma once

#include <concepts>
#include <type_traits>

namespace seminum {

/// An optional callback through which an algorithm reports its steps. It refers to the callable without
/// owning it, so pass it down as an argument and do not store it. When absent, reporting is one null check.
template <class... Arguments>
class Observer {
 public:
  Observer() = default;

  template <class Callable>
  Observer(const Callable& callable) requires(std::invocable<const Callable&, const Arguments&...> &&
                                              !std::is_same_v<Callable, Observer>)
      : callable_(&callable), invoke_([](const void* target, const Arguments&... arguments) {
          (*static_cast<const Callable*>(target))(arguments...);
        }) {}

  explicit operator bool() const { return invoke_ != nullptr; }

  void operator()(const Arguments&... arguments) const {
    if (invoke_ != nullptr) invoke_(callable_, arguments...);
  }

 private:
  const void* callable_ = nullptr;
  void (*invoke_)(const void*, const Arguments&...) = nullptr;
};

}  // namespace seminum
