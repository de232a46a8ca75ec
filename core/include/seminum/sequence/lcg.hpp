#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The map x -> multiplier x + increment (mod modulus).
struct LcgParameters {
  Integer multiplier;
  Integer increment;
  Integer modulus;

  bool operator==(const LcgParameters&) const = default;
};

/// The bits of a state that make an output.
struct LcgWindow {
  std::size_t shift = 0;
  /// By default, all from `shift` up.
  std::optional<std::size_t> bits = std::nullopt;
};

/// minstd_rand0, minstd_rand, randu, ansi_c, numerical_recipes, drand48, mmix, java or msvc.
LcgParameters lcg_preset(std::string_view name);

/// A linear congruential generator with a modulus of any size. It steps first and then gives its whole state,
/// or a window of it. A few outputs give away all the others, so it must never make a secret.
class Lcg {
 public:
  /// The multiplier, the increment and the seed are reduced modulo the modulus, which is at least 1.
  explicit Lcg(const LcgParameters& parameters, const Integer& seed = 1, const LcgWindow& window = {});
  /// The generator of lcg_preset, with the window that java and msvc have.
  static Lcg preset(std::string_view name, const Integer& seed = 1);

  [[nodiscard]] const LcgParameters& parameters() const { return parameters_; }
  [[nodiscard]] const Integer& state() const { return state_; }
  [[nodiscard]] std::size_t shift() const { return shift_; }
  [[nodiscard]] std::size_t bits() const { return bits_; }

  /// Steps, and gives `bits` bits of the state from bit `shift` up.
  Integer next_output();
  Integer next();
  std::vector<Integer> take(std::size_t count);

  /// Overwrites the span with the next states. Its words must be wide enough for every residue.
  void fill(std::span<std::uint32_t> states);
  void fill(std::span<std::uint64_t> states);

  /// Jumps in O(log |steps|) products; backwards only where the multiplier is invertible.
  Lcg& skip(const Integer& steps);

  /// Every cycle of the map, each from its least state, ordered by it. States that only lead into a cycle are
  /// in none. The modulus is at most limits::lcg_cycle_modulus.
  [[nodiscard]] std::vector<std::vector<std::uint32_t>> cycles() const;

 private:
  LcgParameters parameters_;
  Integer state_;
  std::size_t shift_;
  std::size_t bits_;
};

}  // namespace seminum
