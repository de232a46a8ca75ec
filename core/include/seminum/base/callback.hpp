#pragma once

#include <memory>
#include <type_traits>
#include <utility>

#include "seminum/base/observer.hpp"

namespace seminum {
namespace detail {

template <class Callable>
concept StandardFunction = requires(const Callable& callable) {
  callable.target_type();
};

/// A class written by hand, whose owner may read its members afterwards. Lambdas are empty, or can be copied
/// but not assigned.
template <class Callable>
concept FunctionObject =
    std::is_class_v<Callable> && !std::is_empty_v<Callable> && !StandardFunction<Callable> &&
    (std::is_copy_assignable_v<Callable> || !std::is_copy_constructible_v<Callable>);

}  // namespace detail

/// An Observer that may be stored. It owns a lambda, a function, a std::function or any temporary, and its
/// copies share that. To a named object of your own class it only refers, so that the object can gather
/// results.
template <class... Arguments>
class Callback : public Observer<Arguments...> {
  using Base = Observer<Arguments...>;

 public:
  Callback() = default;
  Callback(Base observer) : Base(observer) {}

  template <class Given, class Callable = std::decay_t<Given>>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): the constraint leaves copies alone.
  Callback(Given&& callable) requires(!std::is_base_of_v<Base, Callable> &&
                                      std::invocable<Callable&, const Arguments&...>) {
    if constexpr (std::is_lvalue_reference_v<Given> && detail::FunctionObject<Callable>) {
      static_assert(std::invocable<const Callable&, const Arguments&...>,
                    "pass std::ref(object) for a named object whose operator() is not const");
      refer_to(callable);
    } else if constexpr (std::is_empty_v<Callable> && std::is_trivial_v<Callable>) {
      // NOLINTNEXTLINE(bugprone-dynamic-static-initializers): it is a constant once the type is known
      static const Holder<Callable> stateless{};
      refer_to(stateless);
    } else {
      const auto holder = std::make_shared<Holder<Callable>>(Holder<Callable>{std::forward<Given>(callable)});
      if constexpr (std::is_pointer_v<Callable> || detail::StandardFunction<Callable>) {
        if (!holder->callable) return;
      }
      refer_to(*holder);
      owned_ = holder;
    }
  }

  // A move copies, or it would leave the source referring to what it does not own.
  Callback(const Callback&) = default;
  Callback& operator=(const Callback&) = default;

 private:
  template <class Callable>
  struct Holder {
    void operator()(const Arguments&... arguments) const { callable(arguments...); }

    mutable Callable callable;
  };

  template <class Callable>
  void refer_to(const Callable& callable) {
    static_cast<Base&>(*this) = Base(callable);
  }

  std::shared_ptr<const void> owned_;
};

}  // namespace seminum
