#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <type_traits>

namespace seminum::bindings {

/// Names with a space between each two, as a template argument.
template <std::size_t size>
struct Names {
  constexpr Names(const char (&names)[size]) { std::copy_n(names, size, text); }

  [[nodiscard]] constexpr std::size_t count() const {
    return size == 1 ? 0 : 1 + std::count(text, text + size, ' ');
  }

  char text[size]{};
};

/// The identifier of an enumerator, or nothing if none has this value. Clang spells it out at the end of the
/// function's own name: `[value = seminum::Style::latex]`.
template <auto value>
constexpr std::string_view identifier_of() {
  std::string_view text = __PRETTY_FUNCTION__;
  text.remove_suffix(1);
  text.remove_prefix(text.find_last_of(": )") + 1);
  return text[0] >= 'a' && text[0] <= 'z' ? text : std::string_view();
}

/// Appends the names from this value on, each followed by a space, and returns the new length.
template <class Enum, int value = 0>
constexpr std::size_t append_choices(char* names, std::size_t length = 0) {
  constexpr std::string_view identifier = identifier_of<static_cast<Enum>(value)>();
  if constexpr (identifier.empty()) {
    static_assert(value > 0, "an enum that crosses must count from 0");
    return length;
  } else {
    const std::string_view name = identifier == "automatic" ? "auto" : identifier;
    if (names != nullptr) {
      std::replace_copy(name.begin(), name.end(), names + length, '_', '-');
      names[length + name.size()] = ' ';
    }
    return append_choices<Enum, value + 1>(names, length + name.size() + 1);
  }
}

/// An enumerator crosses by name, so no list need be kept in step: `miller_rabin` is 'miller-rabin', and
/// `automatic` is 'auto'.
template <class Enum>
// NOLINTNEXTLINE(bugprone-dynamic-static-initializers): it is a constant once the type is known
inline constexpr auto choices_of = [] {
  std::array<char, append_choices<Enum>(nullptr) + 1> names{};
  append_choices<Enum>(names.data());
  return names;
}();

/// The name at an index of `choices_of`, or nothing past the last.
std::string_view choice_at(const char* choices, std::size_t index);

template <class Enum>
std::string_view name_of(Enum value) {
  return choice_at(choices_of<Enum>.data(), static_cast<std::size_t>(value));
}

}  // namespace seminum::bindings
