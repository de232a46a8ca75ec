#include "base/fail.hpp"
#include "seminum/sequence/lcg.hpp"

namespace seminum {

LcgParameters lcg_preset(std::string_view name) {
  const Integer one = 1;
  if (name == "minstd_rand0") return {16807, 0, (one << 31) - 1};
  if (name == "minstd_rand") return {48271, 0, (one << 31) - 1};
  if (name == "randu") return {65539, 0, one << 31};
  if (name == "ansi_c") return {1103515245, 12345, one << 31};
  if (name == "numerical_recipes") return {1664525, 1013904223, one << 32};
  if (name == "drand48" || name == "java") return {25214903917, 11, one << 48};
  if (name == "mmix") return {6364136223846793005, 1442695040888963407, one << 64};
  if (name == "msvc") return {214013, 2531011, one << 32};
  fail(ErrorCode::invalid_input,
       "there is no preset \"{}\"; there are minstd_rand0, minstd_rand, randu, ansi_c, numerical_recipes, "
       "drand48, mmix, java and msvc",
       {name.substr(0, 40)});
}

Lcg Lcg::preset(std::string_view name, const Integer& seed) {
  LcgWindow window;
  if (name == "java") window = {16, 32};
  if (name == "msvc") window = {16, 15};
  return Lcg(lcg_preset(name), seed, window);
}

}  // namespace seminum
