#pragma once

#include <concepts>
#include <type_traits>

#if __has_cpp_attribute(clang::lifetimebound)
#define SEMINUM_LIFETIME_BOUND [[clang::lifetimebound]]
#else
#define SEMINUM_LIFETIME_BOUND
#endif

namespace seminum {

/// An optional callback through which an algorithm reports its steps. It refers to the callable without
/// owning it, so pass it down as an argument, and store a Callback instead. When absent, reporting is one
/// null check.
template <class... Arguments>
class Observer {
 public:
  Observer() = default;

  template <class Callable>
  Observer(const Callable& callable SEMINUM_LIFETIME_BOUND) requires(
      std::invocable<const Callable&, const Arguments&...> && !std::is_base_of_v<Observer, Callable>)
      : callable_(&callable), invoke_([](const void* target, const Arguments&... arguments) {
          (*static_cast<const Callable*>(target))(arguments...);
        }) {}

  template <std::invocable<const Arguments&...> Callable>
  [[deprecated("an Observer would outlive this temporary; store a Callback")]] Observer& operator=(
      const Callable&& callable) requires(!std::is_base_of_v<Observer, Callable>) {
    *this = Observer(callable);
    return *this;
  }

  explicit operator bool() const { return invoke_ != nullptr; }

  void operator()(const Arguments&... arguments) const {
    if (invoke_ != nullptr) invoke_(callable_, arguments...);
  }

 private:
  const void* callable_ = nullptr;
  void (*invoke_)(const void*, const Arguments&...) = nullptr;
};

}  // namespace seminum
