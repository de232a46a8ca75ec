#pragma once

#include "seminum/text/growth.hpp"
#include "values/sequences.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const Tower& tower) {
  out.record<"height top">(tower.height, tower.top);
}

inline void write(Reply& out, const GrowthComparison& found) {
  out.record<"order crossing">(found.order, found.crossing);
}

inline void write(Reply& out, const ExtendedRecurrenceCost& cost) {
  out.record<"dominant exponent logPower logLogFactor">(cost.dominant, cost.exponent, cost.log_power,
                                                        cost.log_log_factor);
}

template <auto compare>
void compare_two_growths(Arguments& in, Reply& out) {
  const Growth f = parse_growth(in.take_text());
  const Growth g = parse_growth(in.take_text());
  in.done();
  out(compare(f, g));
}

}  // namespace seminum::bindings
